//! What the pipeline and shaders agree on.

use std::sync::Arc;

use crate::simd::{Lanes, Level};
use crate::texture::Target;

/// The most vectors that one run processes.
pub const BATCH: usize = 16;

/// One scalar for a whole batch.
pub type Register = [Lanes; BATCH];

/// The slots of vertex attributes.
pub mod attribute {
    /// Also generic attribute 0.
    pub const POSITION: usize = 0;
    pub const NORMAL: usize = 1;
    pub const COLOR: usize = 2;
    pub const SECONDARY: usize = 3;
    pub const FOG: usize = 4;
    pub const EDGE_FLAG: usize = 5;
    pub const COLOR_INDEX: usize = 6;
    /// Which material is in force, where `glMaterial` is called between vertices.
    pub const MATERIAL: usize = 7;
    pub const TEX_COORD: usize = 8;
    pub const GENERIC: usize = 16;
    pub const COUNT: usize = 32;
}

/// The slots of what vertex processing writes and fragment processing reads.
pub mod varying {
    /// The pipeline clamps the four colours.
    pub const COLOR: usize = 0;
    pub const SECONDARY: usize = 1;
    pub const FOG: usize = 2;
    pub const TEX_COORD: usize = 3;
    pub const USER: usize = 11;
    /// The slots below this one are interpolated.
    pub const INTERPOLATED: usize = 27;

    pub const POSITION: usize = 27;
    pub const BACK_COLOR: usize = 28;
    pub const BACK_SECONDARY: usize = 29;
    pub const POINT_SIZE: usize = 30;
    pub const CLIP_VERTEX: usize = 31;

    pub const FRAG_COORD: usize = 32;
    /// 1.0 or 0.0.
    pub const FRONT_FACING: usize = 33;
    pub const POINT_COORD: usize = 34;
}

/// The slots of what a fragment shader writes.
pub mod output {
    /// One for each draw buffer.
    pub const COLOR: usize = 0;
    /// In component 0.
    pub const DEPTH: usize = 8;
}

/// Where one float of a slot lives in the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub slot: u8,
    pub component: u8,
    pub register: u16,
}

/// One compiled stage.
#[derive(Debug, Default)]
pub struct Executable {
    /// The components that it reads, ordered by slot. The pipeline fills these before each run.
    pub inputs: Vec<Port>,
    /// The components that it writes, ordered by slot.
    pub outputs: Vec<Port>,
    pub discards: bool,
    /// Its first colour goes to every draw buffer.
    pub broadcasts_color: bool,
    /// A bit for each varying slot that is sampled at the centroid.
    pub centroid_slots: u32,
}

/// A stage with the values of its uniforms, as a draw holds it.
#[derive(Clone, Debug)]
pub struct Stage {
    pub executable: Arc<Executable>,
    /// The image unit and target of each sampler, in the order of [`Lookup::sampler`].
    pub samplers: Vec<(u8, Target)>,
}

/// Where a lookup's level of detail comes from.
#[derive(Clone, Copy)]
pub enum Lod<'a> {
    /// The differences within each quad.
    Implicit,
    Bias(&'a [Lanes]),
    Explicit(&'a [Lanes]),
    /// The coordinates' derivatives along x, then along y.
    Gradients([[&'a [Lanes]; 3]; 2]),
    /// Zero, as in a vertex shader.
    Base,
}

/// A texture lookup over a batch. Slices that the target has no use for may be empty.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub sampler: usize,
    /// After any projection.
    pub coordinates: [&'a [Lanes]; 3],
    /// The depth to compare with, for a shadow lookup.
    pub reference: Option<&'a [Lanes]>,
    pub lod: Lod<'a>,
}

pub trait Textures {
    /// Writes red, green, blue and alpha for as many vectors as there are coordinates.
    fn sample<S: Level>(&self, lookup: &Lookup, color: &mut [Register; 4]);
}

/// A thread's registers.
#[derive(Default)]
pub struct Machine {
    pub registers: Vec<Register>,
}

impl Machine {
    /// Makes room for `stage`. Call it before filling the inputs.
    pub fn prepare(&mut self, _stage: &Stage) {}

    /// Runs `stage` over one vector for each of `live`, and clears the bits of lanes that discard.
    /// Lanes that are not live may hold anything; those in a quad with a live lane feed derivatives.
    pub fn run<S: Level>(&mut self, _stage: &Stage, _live: &mut [u16], _textures: &impl Textures) {}
}
