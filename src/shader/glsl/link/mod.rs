//! Links shaders into a program (OpenGL 3.3 §2.11.2).

mod blocks;
mod dead_code;
mod feedback;
mod locations;
mod uniforms;
mod unit;
mod varyings;

use std::sync::Arc;

pub use blocks::UniformBlock;
pub use feedback::Recorded;
pub use locations::Located;
use rustc_hash::FxHashMap;
pub use uniforms::Uniform;
pub use unit::{Definition, Unit};

use super::builtin::Binding;
use super::diagnostic::{Result, check_room, link_error};
use super::language::{Dialects, Feature, Language};
use super::lower::{Emitted, Residents, Surroundings, Vertex, lower, with_residents};
use super::tree::{Shader, Storage, Variable};
use super::types::Sampler;
use crate::ir::state::StateVector;
use crate::ir::{Builder, Graph, ImageUnit, Value};
use crate::shader::{Executable, GeometryLayout, StageKind, limits, varying};
use uniforms::Layout;
use varyings::Varyings;

/// What the program object has asked of its next link.
#[derive(Clone, Default)]
pub struct Requests {
    pub attributes: FxHashMap<String, usize>,
    /// A location and an index.
    pub outputs: FxHashMap<String, [usize; 2]>,
    pub feedback: Vec<String>,
    /// Each of `feedback` has its own buffer.
    pub separates_feedback: bool,
}

pub struct Program {
    /// By `StageKind`.
    stages: [Option<Arc<Executable>>; 3],
    pub attributes: Vec<Located>,
    pub outputs: Vec<Located>,
    pub uniforms: Vec<Uniform>,
    pub blocks: Vec<UniformBlock>,
    pub feedback: Vec<Recorded>,
    pub separates_feedback: bool,
    /// The uniforms' first values. Booleans are 0 or all ones, and samplers hold their image units.
    pub words: Vec<u32>,
    /// Which of `words` are samplers that the code reads.
    pub samplers: Vec<(u32, Sampler)>,
}

impl Program {
    /// What queued draws can keep alive of it.
    pub fn bytes(&self) -> usize {
        self.stages.iter().flatten().map(|stage| stage.bytes()).sum()
    }

    #[inline]
    pub fn stage(&self, kind: StageKind) -> Option<&Arc<Executable>> {
        self.stages[kind as usize].as_ref()
    }
}

/// Where the variables that the stages share with each other and the rest of GL live.
struct Interface {
    layout: Layout,
    attributes: Vec<Located>,
    outputs: Vec<Located>,
    /// By `StageKind`, for its inputs.
    varyings: [Varyings; 3],
    feedback: Vec<Recorded>,
}

fn check_stages(units: &[Unit], language: Language) -> Result<()> {
    let has = |stage| units.iter().any(|unit| unit.stage == stage);
    if has(StageKind::Geometry) && !has(StageKind::Vertex) {
        return link_error("a geometry shader needs a vertex shader");
    }
    if units.len() < 2 && !language.has(Feature::LoneStages)
        || units.is_empty() && !language.dialects.has_compatibility()
    {
        return link_error("the program lacks a stage");
    }
    for (index, unit) in units.iter().enumerate() {
        // As on Mesa, a write in a function that is never called will do.
        let mentions = |name| {
            unit.shaders
                .iter()
                .flat_map(|shader| &shader.variables)
                .any(|variable| variable.written && variable.name == name)
        };
        if unit.stage == StageKind::Vertex
            && !mentions("gl_Position")
            && !language.has(Feature::UnwrittenPosition)
        {
            return link_error("the vertex shader does not write gl_Position");
        }
        if mentions("gl_ClipVertex") && mentions("gl_ClipDistance") {
            return link_error("a stage writes both gl_ClipVertex and gl_ClipDistance");
        }
        let is_invariant = |unit: &Unit, name| {
            unit.shaders.iter().any(|shader| {
                shader.language.all_invariant && unit.stage == StageKind::Vertex
                    || shader
                        .variables
                        .iter()
                        .any(|variable| variable.name == name && variable.passing.invariant)
            })
        };
        for [input, source] in [["gl_FragCoord", "gl_Position"], ["gl_PointCoord", "gl_PointSize"]] {
            if is_invariant(unit, input)
                && !is_invariant(&units[0], source)
                && !language.has(Feature::LooseInvariance)
            {
                return link_error(format!("{input} is invariant, but {source} is not"));
            }
        }
        blocks::check_varying_blocks(units[..index].last(), unit)?;
    }
    Ok(())
}

pub fn link(shaders: &[&Shader], requests: &Requests, dialects: Dialects) -> Result<Program> {
    let Some(language) = Language::shared_by(shaders.iter().map(|shader| shader.language), dialects) else {
        return link_error("the shaders' versions cannot be linked together");
    };
    let unit = |stage| {
        let shaders: Vec<_> = shaders.iter().copied().filter(|shader| shader.stage == stage).collect();
        (!shaders.is_empty()).then(|| Unit::new(shaders, stage))
    };
    let mut units = StageKind::IN_ORDER.into_iter().filter_map(unit).collect::<Result<Vec<_>>>()?;
    check_stages(&units, language)?;
    let interface = Interface::new(&units, requests, language).or_else(|_| {
        units.iter_mut().try_for_each(dead_code::trim_inputs)?;
        Interface::new(&units, requests, language)
    })?;

    let (mut stages, mut reader) = (<[Option<Arc<Executable>>; 3]>::default(), None);
    for (index, unit) in units.iter().enumerate().rev() {
        let executable = interface.executable(unit, reader.as_deref())?;
        if let Some(producer) = units[..index].last() {
            interface.varyings[unit.stage as usize].check_written([producer, unit], &executable, language)?;
        }
        (stages[unit.stage as usize], reader) = (Some(executable.clone()), Some(executable));
    }
    let Interface {
        layout: Layout { uniforms, blocks, words, mut samplers, .. },
        attributes,
        outputs,
        feedback,
        ..
    } = interface;
    samplers.retain(|&(word, _)| {
        stages.iter().flatten().any(|stage| stage.samples_from(ImageUnit::Uniform(word)))
    });
    Ok(Program {
        stages,
        attributes,
        outputs,
        uniforms,
        blocks,
        feedback,
        separates_feedback: requests.separates_feedback,
        words,
        samplers,
    })
}

impl Interface {
    fn new(units: &[Unit], requests: &Requests, language: Language) -> Result<Self> {
        let (mut attributes, mut outputs, mut varyings) = <(_, _, [Varyings; 3])>::default();
        for (index, unit) in units.iter().enumerate() {
            match unit.stage {
                StageKind::Vertex => attributes = locations::attributes(unit, requests, language)?,
                stage => varyings[stage as usize] = Varyings::pack(units[..index].last(), unit, language)?,
            }
            if unit.stage == StageKind::Fragment {
                outputs = locations::outputs(unit, requests, language)?;
            }
        }
        let feedback =
            feedback::find(units.iter().rfind(|unit| unit.stage != StageKind::Fragment), requests)?;
        Ok(Self { layout: Layout::new(units, language)?, attributes, outputs, varyings, feedback })
    }

    /// `reader` is the next stage, if it is in the program too.
    fn executable(&self, unit: &Unit, reader: Option<&Executable>) -> Result<Arc<Executable>> {
        unit.check_size()?;
        let (graph, stored) =
            with_residents(|residents, wanted| self.lowered(unit, reader, residents, wanted))?;
        check_room(graph.nodes.len() * limits::LINKING_BYTES_AN_OPERATION)?;
        let mut executable = Executable::new(graph, unit.stage).or_else(link_error)?;
        if let Some(components) = stored {
            executable.take_vertices_from_memory(&components);
        }
        executable.broadcasts_color = unit.writes("gl_FragColor");
        executable.interpolations = self.varyings[unit.stage as usize].interpolations;
        let primitives = unit.layout.input.zip(unit.layout.output).zip(unit.layout.max_vertices);
        executable.geometry =
            primitives.map(|((input, output), max_vertices)| GeometryLayout { input, output, max_vertices });
        Ok(Arc::new(executable))
    }

    /// Also gives the components of each vertex, if those are in memory. The graph's one output then counts them.
    fn lowered(
        &self,
        unit: &Unit,
        reader: Option<&Executable>,
        residents: &Residents,
        wanted: &mut Residents,
    ) -> Result<(Graph, Option<Vec<usize>>)> {
        let b = &Builder::default();
        let first_values = |variable: &Variable| match variable.used && !variable.is_in_uniform_block() {
            true => self.first_values(b, unit, variable),
            false => Vec::new(),
        };
        let globals = &Vec::from_iter(unit.globals.iter().map(first_values));
        let components = &|vertex: &Vertex| self.outputs_of(b, unit, vertex, reader);
        let surroundings = Surroundings {
            samplers: &self.layout.samplers,
            blocks: &self.layout.block_numbers,
            globals,
            components,
        };
        Ok(match lower(b, unit, surroundings, residents, wanted)? {
            Emitted::InMemory { components, count } => (b.take(vec![(0, count)]), Some(components)),
            Emitted::Vertices(vertices) => {
                let starts = (0..).step_by(varying::VERTEX_STRIDE).zip(&vertices);
                let outputs = starts.flat_map(|(start, vertex)| {
                    components(vertex).into_iter().map(move |(component, value)| (start + component, value))
                });
                (b.take(outputs.collect()), None)
            }
        })
    }

    fn outputs_of(
        &self,
        b: &Builder,
        unit: &Unit,
        vertex: &Vertex,
        reader: Option<&Executable>,
    ) -> Vec<(usize, Value)> {
        let mut is_read = [false; varying::VERTEX_STRIDE];
        reader.iter().flat_map(|reader| &reader.inputs).for_each(|port| is_read[port.index()] = true);
        let is_last = reader.is_none_or(|reader| reader.kind == StageKind::Fragment);
        let mut outputs =
            Vec::from_iter(vertex.strip_length.map(|length| (4 * varying::STRIP_LENGTH, length)));
        for (variable, values) in
            unit.globals.iter().zip(&vertex.values).filter(|(_, values)| !values.is_empty())
        {
            let (values, own) =
                (values.iter().copied(), self.outputs.iter().find(|output| output.name == variable.name));
            match (&variable.binding, own.filter(|_| unit.stage == StageKind::Fragment)) {
                // The raster position takes these from the vertex shader, whatever stage follows.
                (Some(Binding::Port(first)), _) => outputs.extend((*first..).zip(values)),
                (_, Some(output)) => outputs.extend(output.output_components().zip(values)),
                _ => {
                    let components = reader
                        .and_then(|reader| self.varyings[reader.kind as usize].outputs.get(&variable.key()));
                    outputs.extend(
                        components
                            .cloned()
                            .unwrap_or_default()
                            .zip(values)
                            .filter(|(component, _)| is_read[*component]),
                    );
                }
            }
        }
        if is_last && unit.stage != StageKind::Fragment {
            let words = self.feedback.iter().flat_map(|recorded| {
                recorded.scalars.clone().map(|scalar| {
                    let value = vertex.values[recorded.global]
                        .get(scalar)
                        .filter(|value| **value != Value::UNWRITTEN);
                    let [least, greatest, ..] = b.state(StateVector::ColorRange);
                    let is_color =
                        unit.globals[recorded.global].binding.is_some() && recorded.name.ends_with("Color");
                    value.map_or(
                        Value::ZERO,
                        |&value| if is_color { b.clamp(value, least, greatest) } else { value },
                    )
                })
            });
            outputs.extend((4 * varying::FEEDBACK..).zip(words));
        }
        outputs
    }

    fn input_values(&self, b: &Builder, unit: &Unit, variable: &Variable) -> Vec<Value> {
        let vertices = unit
            .layout
            .input
            .filter(|_| variable.is_for_each_vertex(unit.stage))
            .map_or(1, |input| input.vertices());
        let size = variable.ty.size() / vertices;
        let components: Vec<usize> = match (&variable.binding, unit.stage) {
            (Some(Binding::Port(first)), _) => (*first..first + size).collect(),
            (_, StageKind::Vertex) => self
                .attributes
                .iter()
                .filter(|own| own.name == variable.name)
                .flat_map(Located::attribute_components)
                .collect(),
            (_, stage) => self.varyings[stage as usize]
                .inputs
                .get(&variable.key())
                .cloned()
                .unwrap_or_default()
                .collect(),
        };
        let scalar = |index: usize| {
            components
                .get(index % size)
                .map_or(Value::ZERO, |component| b.input(index / size * varying::VERTEX_STRIDE + component))
        };
        let values: Vec<Value> = (0..variable.ty.size()).map(scalar).collect();
        match (&*variable.name, &values[..], unit.layout.conventions.unwrap_or_default()) {
            ("gl_FrontFacing", &[facing], _) => vec![b.less(Value::ZERO, facing)],
            ("gl_FragCoord", &[x, y, z, w], [is_top, is_whole]) => {
                b.with_conventions([x, y, z, w], is_top, is_whole).to_vec()
            }
            _ => values,
        }
    }

    fn first_values(&self, b: &Builder, unit: &Unit, variable: &Variable) -> Vec<Value> {
        let mut values = match (&variable.binding, variable.storage) {
            (Some(Binding::State(scalars)), _) => {
                scalars.iter().map(|&(vector, i)| b.state(vector)[i]).collect()
            }
            (_, Storage::Input) => self.input_values(b, unit, variable),
            (binding, Storage::Output) if binding.is_some() || unit.stage == StageKind::Fragment => {
                vec![Value::UNWRITTEN; variable.ty.size()]
            }
            (_, Storage::Uniform) if variable.is_active() => self.layout.values(b, variable),
            _ => variable.initial_values(b),
        };
        // What only dead code reads has no place.
        values.resize(variable.ty.size(), Value::ZERO);
        values
    }
}
