//! GL's state machine, a file a topic. The command tables see what this module exports.

mod arrays;
mod attributes;
mod buffers;
mod caller;
mod clamping;
mod clears;
mod debug;
mod diagnostics;
mod draw;
mod enables;
mod enums;
mod errors;
mod evaluators;
mod feedback;
mod fragment_operations;
mod framebuffers;
mod get;
mod image_sources;
mod immediate;
mod kind;
mod lighting;
mod lists;
mod matrices;
mod names;
mod parameters;
mod pixels;
mod programs;
mod queries;
mod raster_position;
mod rasterization;
mod rectangles;
mod render_mode;
mod sampled;
mod samplers;
mod snapshot;
pub mod state;
mod strings;
mod surfaces;
mod syncs;
mod texture_units;
mod textures;

use std::ops::{BitOr, BitOrAssign};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub use arrays::{DrawCall, generic_slot};
pub use caller::Caller;
pub use debug::{Labelled, LogOut, Topic};
pub use errors::Argument;
pub use evaluators::MapAxis;
pub use immediate::{padded, padded_integers, unpacked};
pub use kind::{ContextKind, gl_version};
pub use lighting::{light_values, material_values};
pub use matrices::matrix_from;
use parking_lot::Mutex;
pub use pixels::Given;
pub use programs::{Active, ObjectKind, ParameterSet, Stages, TextOut, UniformScalar};
pub use rasterization::point_values;
pub use textures::{Border, texture_parameter_count};

use crate::feature::Features;
pub use crate::feature::Profile;
use crate::framebuffer::SharedSurface;
use crate::gl::*;
use names::Names;
use state::State;

/// Which of the pipeline's snapshots a change outdates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dirty(u8);

impl Dirty {
    pub const NONE: Self = Self(0);
    /// The modelview or projection matrix.
    pub const MATRIX: Self = Self(1);
    pub const MATERIAL: Self = Self(2);
    /// A light's or the light model's values.
    pub const LIGHTS: Self = Self(4);
    /// A texture's binding, images or parameters.
    pub const TEXTURES: Self = Self(8);
    /// A uniform, a uniform buffer, a program parameter or a program matrix.
    pub const UNIFORMS: Self = Self(16);
    /// Which GLSL program is in use.
    pub const PROGRAM: Self = Self(32);
    /// Anything else that affects drawing: enables and the framebuffer too.
    pub const PIPELINE: Self = Self(64);
    pub const ALL: Self = Self(127);

    pub fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Dirty {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Dirty {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// The objects that contexts share.
#[derive(Default)]
pub struct ShareGroup {
    programs: Mutex<programs::Objects>,
    buffers: Mutex<Names<buffers::Buffer>>,
    lists: Mutex<Names<lists::List>>,
    textures: Mutex<Names<Arc<textures::TextureObject>>>,
    renderbuffers: Mutex<Names<Arc<textures::TextureObject>>>,
    framebuffers: Mutex<Names<framebuffers::SharedFramebuffer>>,
    samplers: Mutex<Names<Arc<samplers::SamplerObject>>>,
    syncs: Mutex<syncs::Syncs>,
    contexts_made: AtomicUsize,
}

pub struct Context {
    kind: ContextKind,
    pub features: Features,
    state: State,
    dirty: Dirty,
    immediate: immediate::Immediate,
    drawing: draw::Drawing,
    lists: lists::Lists,
    shared: Arc<ShareGroup>,
    errors: errors::Errors,
    programs: programs::Programs,
    matrices: matrices::Matrices,
    arrays: arrays::Arrays,
    buffers: buffers::BufferBindings,
    textures: textures::TextureBindings,
    framebuffers: framebuffers::FramebufferBindings,
    stores: pixels::Stores,
    attributes: attributes::Stacks,
    maps: evaluators::Maps,
    queries: queries::Queries,
    samplers: samplers::SamplerBindings,
    feedback: feedback::Feedback,
    capturing: render_mode::Capturing,
    debug: debug::Debug,
    diagnostics: Option<Box<diagnostics::Diagnostics>>,
    /// The window system's drawables, if there are any.
    draw_surface: Option<SharedSurface>,
    read_surface: Option<SharedSurface>,
    surface_watch: surfaces::SurfaceWatch,
}

impl Context {
    pub fn new(shared: Arc<ShareGroup>, kind: ContextKind) -> Box<Self> {
        let features = kind.features();
        shared.contexts_made.fetch_add(1, Relaxed);
        let mut context = Box::new(Self {
            kind,
            features,
            samplers: Default::default(),
            feedback: Default::default(),
            state: State::default(),
            dirty: Dirty::ALL,
            immediate: Default::default(),
            drawing: Default::default(),
            lists: Default::default(),
            shared,
            errors: Default::default(),
            programs: Default::default(),
            matrices: Default::default(),
            arrays: Default::default(),
            buffers: Default::default(),
            textures: textures::TextureBindings::new(&features),
            framebuffers: Default::default(),
            stores: Default::default(),
            attributes: Default::default(),
            maps: Default::default(),
            queries: Default::default(),
            capturing: Default::default(),
            debug: Default::default(),
            diagnostics: diagnostics::Diagnostics::if_wanted(),
            draw_surface: None,
            read_surface: None,
            surface_watch: Default::default(),
        });
        context.adopt_kind();
        context
    }

    /// If so, binding an object again is how the program sees what another context did to it.
    #[inline]
    fn is_sharing(&self) -> bool {
        self.shared.contexts_made.load(Relaxed) > 1
    }

    #[inline]
    fn touch(&mut self, dirty: Dirty) {
        self.dirty |= dirty;
    }

    /// Stores a value. Draws take snapshots, so no setter needs to flush.
    #[inline]
    fn set<T: PartialEq>(
        &mut self,
        dirty: Dirty,
        place: impl FnOnce(&mut State) -> &mut T,
        value: T,
    ) -> GlResult {
        let place = place(&mut self.state);
        if *place != value {
            *place = value;
            self.touch(dirty);
        }
        Ok(())
    }
}
