//! The assembly languages of ARB_vertex_program and ARB_fragment_program. They have no branches, so one
//! pass parses a program and builds its IR.

mod binding;
mod instruction;
mod lexer;
mod operand;
mod statement;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::Arc;

use binding::Parameter;
use instruction::Vector;
pub use lexer::Error;
use lexer::{Result, Tokens};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Executable, StageKind, attribute, limits, output, varying};
use crate::ir::state::{Matrix, StateVector};
use crate::ir::{Builder, Value};
use crate::texture::Target;

/// The resources that a program takes, or may take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub instructions: usize,
    pub alu_instructions: usize,
    pub texture_instructions: usize,
    pub texture_indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

impl Usage {
    pub fn limit(stage: StageKind) -> Self {
        Self {
            instructions: limits::ARB_INSTRUCTIONS,
            alu_instructions: limits::ARB_INSTRUCTIONS,
            texture_instructions: limits::ARB_INSTRUCTIONS,
            texture_indirections: limits::ARB_INSTRUCTIONS,
            temporaries: limits::ARB_TEMPORARIES,
            parameters: limits::ARB_PARAMETERS,
            attributes: limits::VERTEX_ATTRIBUTES,
            address_registers: if stage == StageKind::Vertex { limits::ARB_ADDRESS_REGISTERS } else { 0 },
        }
    }
}

pub struct Program {
    pub executable: Arc<Executable>,
    pub usage: Usage,
}

#[derive(Clone)]
enum Symbol {
    Temporary(usize),
    Address,
    Input(usize),
    Output(usize),
    Parameter(Parameter),
    Array(Rc<[Parameter]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fog {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Default)]
struct Options {
    position_invariant: bool,
    shadow: bool,
    draw_buffers: bool,
    origin_is_top: bool,
    centre_is_whole: bool,
    fog: Option<Fog>,
    prefers_speed: Option<bool>,
}

struct Assembler<'a> {
    tokens: Tokens<'a>,
    b: &'a Builder,
    stage: StageKind,
    options: Options,
    symbols: FxHashMap<&'a str, Symbol>,
    temporaries: Vec<Vector>,
    address: Value,
    outputs: BTreeMap<usize, Vector>,

    inputs: BTreeSet<usize>,
    parameters: FxHashSet<Parameter>,
    /// The target of each image unit in use, and whether it is a shadow target.
    targets: FxHashMap<usize, (Target, bool)>,
    /// The temporaries written since the last texture indirection.
    fresh: FxHashSet<usize>,
    usage: Usage,
    /// The elements of all array declarations and relative reads, which bounds time and memory.
    array_work: usize,
}

pub fn assemble(stage: StageKind, source: &[u8]) -> Result<Program> {
    let header = if stage == StageKind::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
    if let Some(message) = super::source::fault(source) {
        return Err(Error { position: 0, message });
    }
    let b = Builder::default();
    let mut assembler = Assembler::new(Tokens::after_header(source, header)?, &b, stage);
    while assembler.tokens.eat("OPTION") {
        assembler.option()?;
    }
    while !assembler.tokens.eat("END") {
        assembler.statement()?;
    }
    let outputs = assembler.final_outputs();
    let Assembler { usage, options, outputs: written, .. } = assembler;
    let executable = Executable::new(b.finish(outputs), stage);
    let mut executable = executable.map_err(|message| Error { position: source.len(), message })?;
    executable.broadcasts_color =
        stage == StageKind::Fragment && !options.draw_buffers && written.contains_key(&output::COLOR);
    Ok(Program { executable: Arc::new(executable), usage })
}

impl<'a> Assembler<'a> {
    fn new(tokens: Tokens<'a>, b: &'a Builder, stage: StageKind) -> Self {
        let (options, symbols, temporaries, outputs, inputs, parameters, targets, fresh) = Default::default();
        let usage =
            Usage { texture_indirections: usize::from(stage == StageKind::Fragment), ..Usage::default() };

        Self {
            tokens,
            b,
            stage,
            options,
            symbols,
            temporaries,
            address: Value::ZERO,
            outputs,
            inputs,
            parameters,
            targets,
            fresh,
            usage,
            array_work: 0,
        }
    }

    fn option(&mut self) -> Result<()> {
        fn settle<T: PartialEq>(option: &mut Option<T>, value: T) -> bool {
            option.take().is_none_or(|old| old == value) && option.replace(value).is_none()
        }
        let (options, stage) = (&mut self.options, self.stage);
        self.tokens.take("a supported option that agrees with the earlier ones", |name| {
            match (name, stage) {
                ("ARB_position_invariant", StageKind::Vertex) => options.position_invariant = true,
                (_, StageKind::Vertex) => return None,
                ("ARB_fragment_program_shadow", _) => options.shadow = true,
                ("ARB_fragment_coord_origin_upper_left", _) => options.origin_is_top = true,
                ("ARB_fragment_coord_pixel_center_integer", _) => options.centre_is_whole = true,
                ("ARB_draw_buffers" | "ATI_draw_buffers", _) => options.draw_buffers = true,
                ("ARB_precision_hint_fastest", _) if settle(&mut options.prefers_speed, true) => {}
                ("ARB_precision_hint_nicest", _) if settle(&mut options.prefers_speed, false) => {}
                ("ARB_fog_linear", _) if settle(&mut options.fog, Fog::Linear) => {}
                ("ARB_fog_exp", _) if settle(&mut options.fog, Fog::Exp) => {}
                ("ARB_fog_exp2", _) if settle(&mut options.fog, Fog::Exp2) => {}
                _ => return None,
            }
            Some(())
        })?;
        self.tokens.expect(";")
    }

    fn given(&self, slot: usize) -> Vector {
        let (Options { origin_is_top, centre_is_whole, .. }, given) = (self.options, self.b.input_slot(slot));
        if slot == varying::FRAG_COORD {
            self.b.with_conventions(given, origin_is_top, centre_is_whole)
        } else {
            given
        }
    }

    fn final_outputs(&self) -> Vec<(usize, Value)> {
        let mut outputs = Vec::new();
        // User clip planes are in eye space, as they are for the fixed function.
        if self.options.position_invariant {
            let eye = self.b.transform(Matrix::ModelView, false, self.b.input_slot(attribute::POSITION));
            outputs.extend((4 * varying::POSITION..).zip(self.b.fixed_transform()));
            outputs.extend((4 * varying::CLIP_VERTEX..).zip(eye));
        } else if let Some(&position) = self.outputs.get(&varying::POSITION) {
            outputs.extend((4 * varying::CLIP_VERTEX..).zip(self.b.transform(
                Matrix::Projection,
                true,
                position,
            )));
        }
        for (&slot, &vector) in &self.outputs {
            let values = match (self.stage, slot, self.options.fog) {
                (StageKind::Vertex, varying::FOG | varying::POINT_SIZE, _) => &vector[..1],
                (StageKind::Fragment, output::DEPTH, _) => &vector[2..3],
                (StageKind::Fragment, _, Some(fog)) => &self.fogged(vector, fog),
                _ => &vector,
            };
            outputs.extend((4 * slot..).zip(values.iter().copied()));
        }
        outputs
    }

    /// ARB_fragment_program §3.11.4.5.1
    fn fogged(&self, color: Vector, fog: Fog) -> Vector {
        let b = self.b;
        let ([density, _, end, scale], fog_color) =
            (b.state(StateVector::FogParameters), b.state(StateVector::FogColor));
        let distance = b.input(4 * varying::FOG);
        let depth = b.mul(density, distance);
        let factor = b.saturate(match fog {
            Fog::Linear => b.mul(b.sub(end, distance), scale),
            Fog::Exp => b.exp(b.neg(depth)),
            Fog::Exp2 => b.exp(b.neg(b.mul(depth, depth))),
        });
        std::array::from_fn(
            |i| if i < 3 { b.mix(fog_color[i], b.saturate(color[i]), factor) } else { color[i] },
        )
    }
}
