//! Links shaders into a program (OpenGL 2.1 §2.15.2).

mod attributes;
mod dead_code;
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
use super::language::{Feature, Language};
use super::lower::lower;
use super::tree::{Shader, Storage, Variable};
use super::types::Sampler;
use crate::ir::{Builder, ImageUnit, Value};
use crate::shader::{Executable, StageKind, output, varying};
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

pub fn link(shaders: &[&Shader], bindings: &FxHashMap<String, usize>, lenient: bool) -> Result<Program> {
    let unit = |stage, name| {
        let shaders: Vec<_> = shaders.iter().copied().filter(|shader| shader.stage == stage).collect();
        (!shaders.is_empty()).then(|| Unit::new(shaders, name)).transpose()
    };
    let (mut vertex, mut fragment) =
        (unit(StageKind::Vertex, "vertex")?, unit(StageKind::Fragment, "fragment")?);
    let mut language = Language::new(lenient);
    language.version = shaders.iter().map(|shader| shader.language.version).fold(language.version, u32::max);
    // As on Mesa, a write in a function that is never called will do.
    let mut variables = shaders.iter().flat_map(|shader| &shader.variables);
    let has_position = variables.any(|variable| variable.written && variable.name == "gl_Position");
    if vertex.is_some() && !has_position && !language.has(Feature::UnwrittenPosition) {
        return link_error("the vertex shader does not write gl_Position");
    }
    fragment.iter().try_for_each(check_colors)?;
    let interface = Interface::new(vertex.as_ref(), fragment.as_ref(), bindings, language).or_else(|_| {
        vertex.iter_mut().chain(&mut fragment).try_for_each(dead_code::trim_inputs)?;
        Interface::new(vertex.as_ref(), fragment.as_ref(), bindings, language)
    })?;
    let (vertex, fragment) = (vertex.as_ref(), fragment.as_ref());
    let fragment = fragment.map(|unit| interface.executable(unit, StageKind::Fragment, None)).transpose()?;
    if let (Some(vertex), Some(fragment)) = (vertex, &fragment)
        && !language.has(Feature::UnwrittenVaryings)
    {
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

/// A program has one way to name its colours: `gl_FragColor`, `gl_FragData` or variables of its own.
fn check_colors(fragment: &Unit) -> Result<()> {
    let is_color = |variable: &&Variable| matches!(variable.binding, Some(Binding::Output(slot)) if slot != output::DEPTH);
    let colors: Vec<_> =
        fragment.globals.iter().filter(|variable| variable.written).filter(is_color).collect();
    let slots = |variable: &Variable| match variable.binding {
        Some(Binding::Output(first)) if !variable.name.starts_with("gl_") => {
            first..first + variable.ty.size().div_ceil(4)
        }
        _ => output::COLOR..output::DEPTH,
    };
    for (index, one) in colors.iter().enumerate() {
        let overlaps = |other: &&&Variable| slots(other).any(|slot| slots(one).contains(&slot));
        if let Some(other) = colors[..index].iter().find(overlaps) {
            return link_error(format!("the fragment shaders write both {} and {}", other.name, one.name));
        }
    }
    Ok(())
}

impl Interface {
    fn new(
        vertex: Option<&Unit>,
        fragment: Option<&Unit>,
        bindings: &FxHashMap<String, usize>,
        language: Language,
    ) -> Result<Self> {
        Ok(Self {
            layout: Layout::new(&Vec::from_iter(vertex.into_iter().chain(fragment)))?,
            attributes: vertex.map_or(Ok(Vec::new()), |vertex| attributes::assign(vertex, bindings))?,
            varyings: fragment
                .map_or(Ok(Varyings::default()), |fragment| varyings::pack(vertex, fragment, language))?,
        })
    }

    /// `reader` is the next stage, if it is in the program too.
    fn executable(
        &self,
        unit: &Unit,
        stage: StageKind,
        reader: Option<&Executable>,
    ) -> Result<Arc<Executable>> {
        unit.check_size()?;
        let b = Builder::default();
        let first_values =
            |variable: &Variable| if variable.used { self.first_values(&b, variable) } else { Vec::new() };
        let mut globals: Vec<Vec<Value>> = unit.globals.iter().map(first_values).collect();
        lower(&b, unit, &self.layout.samplers, &mut globals)?;

        let is_read = |component: usize| {
            reader.is_some_and(|reader| reader.inputs.iter().any(|port| port.index() == component))
        };
        let mut outputs = Vec::new();
        for (variable, values) in
            unit.globals.iter().zip(globals).filter(|(variable, _)| variable.is_output())
        {
            match (&variable.binding, self.varyings.components.get(&variable.name)) {
                (Some(Binding::Output(slot)), _) => outputs.extend((4 * slot..).zip(values)),
                (None, Some(components)) => {
                    outputs
                        .extend(components.clone().zip(values).filter(|&(component, _)| is_read(component)));
                }
                _ => {}
            }
        }
        let mut executable = Executable::new(b.finish(outputs), stage).or_else(link_error)?;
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
        let mut values = match (
            &variable.binding,
            variable.storage,
            attribute,
            self.varyings.components.get(&variable.name),
        ) {
            (Some(Binding::Input(varying::FRONT_FACING)), ..) => {
                vec![b.less(Value::ZERO, b.input(4 * varying::FRONT_FACING))]
            }
            (Some(Binding::Input(slot)), ..) => inputs(&mut (4 * slot..4 * slot + size)),
            (Some(Binding::Output(_)), ..) => vec![Value::UNWRITTEN; size],
            (Some(Binding::State(scalars)), ..) => {
                scalars.iter().map(|&(vector, i)| b.state(vector)[i]).collect()
            }
            (None, Storage::Uniform, ..) if variable.is_active() => self.layout.values(b, variable),
            (None, Storage::Attribute, Some(attribute), _) => inputs(&mut attribute.components()),
            (None, Storage::Varying, _, Some(components)) if variable.read_only => {
                inputs(&mut components.clone())
            }
            _ => variable.initial_values(b),
        };
        // What only dead code reads has no place.
        values.resize(size, Value::ZERO);
        values
    }
}
