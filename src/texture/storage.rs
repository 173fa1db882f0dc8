//! A texture's images. Queued draws hold an `Arc<Texture>`, so a change copies only what is in use.

use std::sync::Arc;

use super::{Filter, Parameters, SamplerKey, Target};
use crate::format::{BaseFormat, Number, Swizzle, TexelFormat};
use crate::framebuffer::{Plane, Rect};
use crate::host::{OutOfMemory, keep_room_to_draw, try_copy, try_zeroed};
use crate::pixel::{BlockRow, Compression};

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

/// One level of one face, or a renderbuffer.
pub struct Image {
    pub shape: Shape,
    /// Colours, depths or indices. Those of a texture are settled whenever a draw can see them.
    pub texels: Plane,
    /// Beside depths.
    pub stencil: Option<Plane>,
    /// A compressed image's blocks. `texels` has what they decode to.
    pub blocks: Vec<u8>,
}

impl Image {
    fn of_planes(
        shape: Shape,
        plane: impl Fn(usize) -> Result<Plane, OutOfMemory>,
    ) -> Result<Self, OutOfMemory> {
        let ([width, height, layers], format) = (shape.size, shape.format);
        keep_room_to_draw(shape.size.into_iter().fold(format.texel.bytes(), usize::saturating_mul))?;
        Ok(Self {
            shape,
            texels: plane(format.texel.bytes())?,
            stencil: (format.texel.base == BaseFormat::DepthStencil).then(|| plane(1)).transpose()?,
            blocks: try_zeroed(
                format.compression.map_or(0, |compression| compression.image_bytes(width, height) * layers),
            )?,
        })
    }

    pub fn new(shape: Shape) -> Result<Self, OutOfMemory> {
        Self::of_planes(shape, |texel_bytes| match shape.samples {
            Samples::One => Plane::for_texture(shape.size, texel_bytes),
            _ => Plane::for_multisample_texture(shape.size, texel_bytes),
        })
    }

    pub fn for_renderbuffer(
        shape @ Shape { size: [width, height, _], .. }: Shape,
    ) -> Result<Self, OutOfMemory> {
        Self::of_planes(shape, |texel_bytes| {
            Plane::new([width, height], texel_bytes, shape.is_multisampled())
        })
    }

    /// Copies the image first if a queued draw still has it.
    pub fn make_mut(image: &mut Arc<Self>) -> Result<&mut Self, OutOfMemory> {
        if Arc::get_mut(image).is_none() {
            let stencil = image.stencil.as_ref().map(Plane::try_clone).transpose()?;
            *image = Arc::new(Self {
                shape: image.shape,
                texels: image.texels.try_clone()?,
                stencil,
                blocks: try_copy(&image.blocks)?,
            });
        }
        Arc::get_mut(image).ok_or(OutOfMemory)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.texels.words())
    }

    /// The rows of blocks over `rect`. There are none unless the image is compressed.
    pub fn block_rows(&mut self, layer: usize, rect: Rect) -> Vec<BlockRow<'_>> {
        let [width, height, _] = self.shape.size;
        let Some(compression) = self.shape.format.compression.filter(|_| !rect.is_empty()) else {
            return Vec::new();
        };
        let blocks_over = |start: i32, end: i32| start as usize / 4..(end as usize).div_ceil(4);
        let (columns, rows) = (blocks_over(rect.x0, rect.x1), blocks_over(rect.y0, rect.y1));
        let band = Rect {
            x0: 0,
            x1: width as i32,
            y0: 4 * rows.start as i32,
            y1: (4 * rows.end).min(height) as i32,
        };
        let mut texels = self.texels.rows_mut(layer, band, false).into_iter();
        let row = |blocks| BlockRow {
            compression,
            texels: texels.by_ref().take(4).collect(),
            blocks,
            columns: columns.clone(),
        };
        self.blocks[layer * compression.image_bytes(width, height)..]
            .chunks_mut(compression.image_bytes(width, 1))
            .take(rows.end)
            .skip(rows.start)
            .map(row)
            .collect()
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

#[derive(Clone)]
pub struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    /// By face, then level.
    pub images: Vec<[Option<Arc<Image>>; MAX_LEVELS]>,
    /// How many levels it has, if their shapes cannot change.
    pub immutable_levels: Option<usize>,
    pub complete: Option<Complete>,
}

impl Texture {
    pub fn new(target: Target) -> Self {
        let faces = if target == Target::Cube { 6 } else { 1 };
        Self {
            target,
            parameters: Parameters::new(target),
            images: vec![Default::default(); faces],
            immutable_levels: None,
            complete: None,
        }
    }

    pub fn shape(&self, face: usize, level: usize) -> Option<Shape> {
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
        let (parameters, [first_level, last_level]) = (&self.parameters, self.level_range());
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
        let (key, format) =
            (SamplerKey::new(self.target, parameters, &shape, present_levels > 0), shape.format.texel);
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
