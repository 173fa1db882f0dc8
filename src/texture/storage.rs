//! A texture's images. Queued draws hold an `Arc<Texture>`, so a change copies only what is in use.

use std::sync::Arc;

use super::{Parameters, Target};
use crate::framebuffer::{BaseFormat, Plane, Rect};
use crate::host::{OutOfMemory, try_copy, try_zeroed};
use crate::pixel::s3tc::{BlockRow, Compression};

pub const MAX_LEVELS: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    /// What the program calls it. Only ever compared.
    pub name: u32,
    pub base: BaseFormat,
    /// Red, green and blue are sRGB-encoded.
    pub srgb: bool,
    pub compression: Option<Compression>,
}

/// All that describes an image but its texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub format: InternalFormat,
    /// With the border. A multisampled renderbuffer's samples are its depth.
    pub size: [usize; 3],
    /// The width of the border on each axis, 0 or 1.
    pub border: [usize; 3],
}

impl Shape {
    #[inline]
    pub fn inner_size(&self) -> [usize; 3] {
        crate::each!(axis in 3 => self.size[axis] - 2 * self.border[axis])
    }

    /// The shape of the next level, unless this is the last.
    pub fn halved(&self) -> Option<Self> {
        let inner = self.inner_size();
        let size = crate::each!(axis in 3 => (inner[axis] / 2).max(1) + 2 * self.border[axis]);
        (inner.iter().any(|side| *side > 1) && !inner.contains(&0)).then_some(Self { size, ..*self })
    }
}

/// One level of one face, or a renderbuffer.
pub struct Image {
    pub shape: Shape,
    /// Colours or depths. Those of a texture are settled whenever a draw can see them.
    pub texels: Plane,
    pub stencil: Option<Plane>,
    /// A compressed image's blocks. `texels` has what they decode to.
    pub blocks: Vec<u8>,
}

impl Image {
    pub fn new(shape: Shape) -> Result<Self, OutOfMemory> {
        let [width, height, depth] = shape.size;
        let has_stencil = matches!(shape.format.base, BaseFormat::Stencil | BaseFormat::DepthStencil);
        Ok(Self {
            shape,
            texels: Plane::new(width, height, depth)?,
            stencil: has_stencil.then(|| Plane::new(width, height, depth)).transpose()?,
            blocks: try_zeroed(
                shape.format.compression.map_or(0, |compression| compression.image_bytes(width, height)),
            )?,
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
    pub fn block_rows(&mut self, rect: Rect) -> Vec<BlockRow<'_>> {
        let [width, height, _] = self.shape.size;
        let Some(compression) = self.shape.format.compression.filter(|_| !rect.is_empty()) else {
            return Vec::new();
        };
        let blocks_over = |start: i32, end: i32| start as usize / 4..(end as usize).div_ceil(4);
        let (columns, rows) = (blocks_over(rect.x0, rect.x1), blocks_over(rect.y0, rect.y1));
        let texels = self.texels.words_mut()[..width * height].chunks_mut(4 * width);
        let pairs = texels.zip(self.blocks.chunks_mut(compression.image_bytes(width, 1)));
        let row =
            |(texels, blocks)| BlockRow { compression, texels, width, blocks, columns: columns.clone() };
        pairs.take(rows.end).skip(rows.start).map(row).collect()
    }
}

#[derive(Clone)]
pub struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    /// By face, then level.
    pub images: Vec<[Option<Arc<Image>>; MAX_LEVELS]>,
    /// The first and last levels that sampling uses; `None` while the texture is incomplete.
    pub levels: Option<(usize, usize)>,
}

impl Texture {
    pub fn new(target: Target) -> Self {
        let faces = if target == Target::Cube { 6 } else { 1 };
        Self {
            target,
            parameters: Parameters::new(target),
            images: vec![Default::default(); faces],
            levels: None,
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

    /// The levels after the base that a full set of mipmaps has, with their shapes.
    pub fn mipmap_shapes(&self, base: Shape) -> impl Iterator<Item = (usize, Shape)> + use<> {
        let levels =
            self.parameters.base_level as usize + 1..MAX_LEVELS.min(self.parameters.max_level as usize + 1);
        levels.zip(std::iter::successors(base.halved(), Shape::halved))
    }

    /// OpenGL 2.1 §3.8.10.
    pub fn update_completeness(&mut self) {
        let first = self.parameters.base_level as usize;
        self.levels =
            self.common_shape(first).filter(|base| !base.inner_size().contains(&0)).and_then(|base| {
                if self.parameters.mipmap.is_none() {
                    return Some((first, first));
                }
                let start =
                    (self.parameters.base_level <= self.parameters.max_level).then_some((first, first))?;
                self.mipmap_shapes(base).try_fold(start, |_, (level, shape)| {
                    (self.common_shape(level) == Some(shape)).then_some((first, level))
                })
            });
    }
}
