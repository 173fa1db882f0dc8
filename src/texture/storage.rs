//! A texture: which images it has, and whether they can be sampled. Draws hold snapshots of it, which share the images.

use std::sync::Arc;

use super::{Filter, Image, Parameters, SamplerKey, Target};
use crate::format::{BaseFormat, Encoding, Number, Swizzle, TexelFormat};
use crate::host::OutOfMemory;
use crate::pass::{Access, ByteRange, Claims, Ledger};
use crate::pixel::Compression;

pub const MAX_BUFFER_TEXELS: usize = 1 << 27;
pub const MAX_LEVELS: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    /// What the program calls it. Only ever compared.
    pub name: u32,
    pub texel: TexelFormat,
    pub compression: Option<Compression>,
}

/// All that describes an image but its texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub format: InternalFormat,
    /// With the border. The layers of an array are its depth, even if they have one row each.
    pub size: [usize; 3],
    /// The width of the border on each axis, 0 or 1.
    pub border: [usize; 3],
    pub is_array: bool,
    pub samples: Samples,
}

/// Samples always lie in the same places, but framebuffers must agree on whether that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Samples {
    One,
    Fixed,
    Anywhere,
}

impl Shape {
    pub fn new(format: InternalFormat, size: [usize; 3]) -> Self {
        Self { format, size, border: [0; 3], is_array: false, samples: Samples::One }
    }

    pub fn is_multisampled(&self) -> bool {
        self.samples != Samples::One
    }

    #[inline]
    pub fn inner_size(&self) -> [usize; 3] {
        crate::each!(axis in 3 => self.size[axis] - 2 * self.border[axis])
    }

    /// The shape of the next level, unless this is the last.
    pub fn halved(&self) -> Option<Self> {
        let inner = self.inner_size();
        let mut size = crate::each!(axis in 3 => (inner[axis] / 2).max(1) + 2 * self.border[axis]);
        size[2] = if self.is_array { self.size[2] } else { size[2] };
        (size != self.size && !inner.contains(&0)).then_some(Self { size, ..*self })
    }
}

/// What sampling uses of a complete texture.
#[derive(Clone, Copy)]
pub struct Complete {
    pub first_level: usize,
    /// Those that filters reach.
    pub more_levels: usize,
    /// Those that are there. Programs fetch their texels whatever the filter is.
    pub present_levels: usize,
    pub key: SamplerKey,
    /// What its colours count as in a texture environment.
    pub base: BaseFormat,
    /// `sample` can read it.
    pub is_narrow: bool,
}

impl Complete {
    /// Of the first level and so many after it.
    #[inline]
    pub fn reading(&self, more_levels: usize) -> Access {
        Access::reading(self.first_level..self.first_level + more_levels + 1)
    }
}

#[derive(Clone)]
pub struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    /// By face, then level.
    pub images: Vec<[Option<Arc<Image>>; MAX_LEVELS]>,
    /// How many levels it has, if their shapes cannot change.
    pub immutable_levels: Option<usize>,
    /// What a buffer texture has instead.
    pub buffer: Option<BufferView>,
    pub complete: Option<Complete>,
    /// Its parts are the levels.
    pub ledger: Arc<Ledger>,
}

/// Texels that are read where they lie in a buffer.
#[derive(Clone, PartialEq)]
pub struct BufferView {
    pub bytes: ByteRange,
    pub format: InternalFormat,
    pub texels: usize,
}

impl BufferView {
    pub fn new(bytes: ByteRange, format: InternalFormat) -> Self {
        Self { texels: (bytes.range.len() / format.texel.bytes()).min(MAX_BUFFER_TEXELS), bytes, format }
    }

    /// Images keep four bytes in the screen's order, but a buffer has red first.
    fn encoding(&self) -> Encoding {
        match self.format.texel.is_argb() {
            true => Encoding::of(Number::Unorm, 4, &[0, 1, 2, 3], [8; 4]),
            false => self.format.texel.encoding(),
        }
    }
}

impl Texture {
    pub fn new(target: Target) -> Self {
        let faces = if target == Target::Cube { 6 } else { 1 };
        Self {
            target,
            parameters: Parameters::new(target),
            images: vec![Default::default(); faces],
            immutable_levels: None,
            buffer: None,
            complete: None,
            ledger: Arc::default(),
        }
    }

    pub fn of_buffer(view: BufferView) -> Self {
        let mut texture = Self { buffer: Some(view), ..Self::new(Target::Buffer) };
        texture.update_completeness();
        texture
    }

    /// An image of zeros for one of its levels.
    pub fn new_image(&self, level: usize, shape: Shape) -> Result<Arc<Image>, OutOfMemory> {
        Image::new(shape, &self.ledger, level)
    }

    pub fn bytes(&self) -> usize {
        self.images.iter().flatten().flatten().map(|image| image.bytes()).sum()
    }

    /// For a draw that samples it.
    #[inline]
    pub fn claim(&self, claims: &mut Claims) {
        match (&self.buffer, &self.complete) {
            (Some(view), _) => view.bytes.claim_to_read(claims),
            (None, Some(complete)) => claims.add(&self.ledger, complete.reading(complete.present_levels)),
            (None, None) => {}
        }
    }

    pub fn shape(&self, face: usize, level: usize) -> Option<Shape> {
        if let Some(view) = &self.buffer {
            return (level == 0).then(|| Shape::new(view.format, [view.texels, 1, 1]));
        }
        Some(self.images[face].get(level)?.as_ref()?.shape)
    }

    /// The shape that all faces have at `level`, if they agree.
    pub fn common_shape(&self, level: usize) -> Option<Shape> {
        self.shape(0, level)
            .filter(|shape| (1..self.images.len()).all(|face| self.shape(face, level) == Some(*shape)))
    }

    /// The base level and the maximum level.
    pub fn level_range(&self) -> [usize; 2] {
        let [base, max] = [self.parameters.base_level, self.parameters.max_level].map(|level| level as usize);
        match self.immutable_levels {
            _ if !self.target.has_levels() => [0; 2],
            Some(levels) => [base.min(levels - 1), max.max(base).min(levels - 1)],
            None => [base, max],
        }
    }

    /// The levels after the base that a full set of mipmaps has, with their shapes.
    pub fn mipmap_shapes(&self, base: Shape) -> impl Iterator<Item = (usize, Shape)> + use<> {
        let levels = self.level_range()[0] + 1..MAX_LEVELS.min(self.level_range()[1] + 1);
        levels.zip(std::iter::successors(base.halved(), Shape::halved))
    }

    /// In OpenGL ES, a level after the base can be drawn to only if all the mipmaps are there (ES 3.0 §4.4.4.1).
    pub fn can_attach(&self, level: usize) -> bool {
        let base_level = self.level_range()[0];
        let has_mipmaps =
            |base| self.mipmap_shapes(base).all(|(level, shape)| self.common_shape(level) == Some(shape));
        level <= base_level || self.common_shape(base_level).is_some_and(has_mipmaps)
    }

    /// OpenGL 2.1 §3.8.10.
    fn completeness(&self) -> Option<Complete> {
        let parameters = &self.parameters;
        let [first_level, last_level] = self.level_range();
        let shape = self.common_shape(first_level).filter(|base| !base.inner_size().contains(&0))?;
        let blends = [parameters.magnify, parameters.minify].contains(&Filter::Linear)
            || parameters.mipmap == Some(Filter::Linear);
        if blends && shape.format.texel.is_integer() && self.target.filters() {
            return None;
        }
        let present_levels = self
            .mipmap_shapes(shape)
            .take_while(|(level, shape)| self.common_shape(*level) == Some(*shape))
            .count();
        let more_levels = if parameters.mipmap.is_some() { present_levels } else { 0 };
        if parameters.mipmap.is_some()
            && (first_level > last_level || present_levels < self.mipmap_shapes(shape).count())
        {
            return None;
        }
        let format = shape.format.texel;
        let mut key = SamplerKey::new(self.target, parameters, &shape, present_levels > 0);
        if let Some(view) = &self.buffer {
            key.encoding = view.encoding();
        }
        let is_flat = matches!(self.target, Target::D1 | Target::D2 | Target::Rectangle) && !key.has_border;
        let is_narrow = is_flat
            && format.is_argb()
            && key.encoding.number == Number::Unorm
            && key.swizzle == Swizzle::NONE;
        let base = if format.base.has_depth() { parameters.depth_mode } else { format.base };
        Some(Complete { first_level, more_levels, present_levels, key, base, is_narrow })
    }

    pub fn update_completeness(&mut self) {
        self.complete = self.completeness();
    }
}
