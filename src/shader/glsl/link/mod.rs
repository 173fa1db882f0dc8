//! Links shaders into a program (OpenGL 2.1 §2.15.2).

mod attributes;
mod uniforms;
mod unit;
mod varyings;

use std::sync::Arc;

pub use attributes::Attribute;
use rustc_hash::FxHashMap;
pub use uniforms::Uniform;
pub use unit::{Definition, Unit};

use super::builtin::Binding;
use super::diagnostic::{Result, link_error};
use super::lower::lower;
use super::tree::{Shader, Storage, Variable};
use super::types::Sampler;
use crate::shader::ir::{Builder, ImageUnit, Value};
use crate::shader::{Executable, StageKind, limits, varying};
use uniforms::Layout;
use varyings::Varyings;

pub struct Program {
    pub vertex: Option<Arc<Executable>>,
    pub fragment: Option<Arc<Executable>>,
    pub attributes: Vec<Attribute>,
    pub uniforms: Vec<Uniform>,
    /// The uniforms' first values. Booleans are 0 or all ones, and samplers hold their image units.
    pub words: Vec<u32>,
    /// Which of `words` are samplers that the code reads.
    pub samplers: Vec<(u32, Sampler)>,
}

impl Program {
    pub fn stage(&self, kind: StageKind) -> Option<&Arc<Executable>> {
        if kind == StageKind::Vertex { self.vertex.as_ref() } else { self.fragment.as_ref() }
    }
}

/// Where the variables that a stage shares with the rest of GL live.
struct Interface {
    layout: Layout,
    attributes: Vec<Attribute>,
    varyings: Varyings,
}

pub fn link(shaders: &[&Shader], bindings: &FxHashMap<String, usize>) -> Result<Program> {
    let unit = |stage, name| {
        let shaders: Vec<_> = shaders.iter().copied().filter(|shader| shader.stage == stage).collect();
        (!shaders.is_empty()).then(|| Unit::new(shaders, name)).transpose()
    };
    let (vertex, fragment) = (unit(StageKind::Vertex, "vertex")?, unit(StageKind::Fragment, "fragment")?);
    let (vertex, fragment) = (vertex.as_ref(), fragment.as_ref());
    if vertex.is_some_and(|vertex| !writes(vertex, "gl_Position")) {
        return link_error("the vertex shader does not write gl_Position");
    }
    if fragment.is_some_and(|fragment| writes(fragment, "gl_FragColor") && writes(fragment, "gl_FragData")) {
        return link_error("the fragment shaders write both gl_FragColor and gl_FragData");
    }
    let interface = Interface {
        layout: Layout::new(&Vec::from_iter(vertex.into_iter().chain(fragment)))?,
        attributes: vertex.map_or(Ok(Vec::new()), |vertex| attributes::assign(vertex, bindings))?,
        varyings: fragment.map_or(Ok(Varyings::default()), |fragment| varyings::pack(vertex, fragment))?,
    };
    let fragment = fragment.map(|unit| interface.executable(unit, StageKind::Fragment, None)).transpose()?;
    if let (Some(vertex), Some(fragment)) = (vertex, &fragment) {
        interface.varyings.check_written(vertex, fragment)?;
    }
    let vertex =
        vertex.map(|unit| interface.executable(unit, StageKind::Vertex, fragment.as_deref())).transpose()?;
    let Interface { layout: Layout { uniforms, words, mut samplers, .. }, attributes, .. } = interface;
    samplers.retain(|&(word, _)| {
        vertex.iter().chain(&fragment).any(|stage| stage.samples_from(ImageUnit::Uniform(word)))
    });
    Ok(Program { vertex, fragment, attributes, uniforms, words, samplers })
}

fn writes(unit: &Unit, name: &str) -> bool {
    unit.global(name).is_some_and(|variable| variable.written)
}

impl Interface {
    /// `reader` is the next stage, if it is in the program too.
    fn executable(
        &self,
        unit: &Unit,
        stage: StageKind,
        reader: Option<&Executable>,
    ) -> Result<Arc<Executable>> {
        let used = unit.globals.iter().filter(|variable| variable.used);
        if used.map(|variable| variable.ty.size()).sum::<usize>() > limits::SCALARS_IN_SCOPE {
            return link_error(format!(
                "the variables have more than {} components",
                limits::SCALARS_IN_SCOPE
            ));
        }
        let b = Builder::default();
        let first_values =
            |variable: &Variable| if variable.used { self.first_values(&b, variable) } else { Vec::new() };
        let mut globals: Vec<Vec<Value>> = unit.globals.iter().map(first_values).collect();
        lower(&b, unit, &self.layout.samplers, &mut globals)?;

        let is_read = |component: usize| {
            reader.is_some_and(|reader| reader.inputs.iter().any(|port| port.index() == component))
        };
        let mut outputs = Vec::new();
        for (variable, values) in unit.globals.iter().zip(globals).filter(|(variable, _)| variable.written) {
            match (&variable.binding, self.varyings.components.get(&variable.name)) {
                (Some(Binding::Output(slot)), _) => outputs.extend((4 * slot..).zip(values)),
                (None, Some(components)) if variable.storage == Storage::Varying => {
                    outputs
                        .extend(components.clone().zip(values).filter(|&(component, _)| is_read(component)));
                }
                _ => {}
            }
        }
        let mut executable = Executable::new(&b.finish(outputs), stage).or_else(link_error)?;
        executable.broadcasts_color = writes(unit, "gl_FragColor");
        executable.centroid_slots = self.varyings.centroid_slots;
        Ok(Arc::new(executable))
    }

    fn first_values(&self, b: &Builder, variable: &Variable) -> Vec<Value> {
        let size = variable.ty.size();
        let inputs = |components: &mut dyn Iterator<Item = usize>| {
            components.map(|component| b.input(component)).collect()
        };
        let attribute = self.attributes.iter().find(|attribute| attribute.name == variable.name);
        match (&variable.binding, variable.storage, attribute, self.varyings.components.get(&variable.name)) {
            (Some(Binding::Input(varying::FRONT_FACING)), ..) => {
                vec![b.less(Value::ZERO, b.input(4 * varying::FRONT_FACING))]
            }
            (Some(Binding::Input(slot)), ..) => inputs(&mut (4 * slot..4 * slot + size)),
            (Some(Binding::Output(_)), ..) => vec![Value::UNWRITTEN; size],
            (Some(Binding::State(scalars)), ..) => {
                scalars.iter().map(|&(vector, i)| b.state(vector)[i]).collect()
            }
            (None, Storage::Uniform, ..) => self.layout.values(b, variable),
            (None, Storage::Attribute, Some(attribute), _) => inputs(&mut attribute.components()),
            (None, Storage::Varying, _, Some(components)) if variable.read_only => {
                inputs(&mut components.clone())
            }
            _ => match &variable.initial {
                Some(bits) => bits.iter().map(|&bits| b.bits(bits)).collect(),
                None => vec![Value::ZERO; size],
            },
        }
    }
}
