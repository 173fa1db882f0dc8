//! The targets that name a texture's images, and the sizes that those may have.

use crate::framebuffer::MAX_SIZE;
use crate::gl::*;
use crate::texture::{InternalFormat, Shape, Target};

pub(in crate::context) fn max_size(target: Target) -> usize {
    if target == Target::D3 { 2048 } else { MAX_SIZE }
}

#[derive(Clone, Copy)]
pub(in crate::context) struct ImageTarget {
    pub target: Target,
    pub face: usize,
    pub is_proxy: bool,
}

const UNSUITED: GlError = invalid_enum("target does not suit this command");

impl ImageTarget {
    pub fn any(name: GLenum) -> GlResult<Self> {
        let proxy = |target| Self { target, face: 0, is_proxy: true };
        Ok(match name {
            GL_PROXY_TEXTURE_1D => proxy(Target::D1),
            GL_PROXY_TEXTURE_2D => proxy(Target::D2),
            GL_PROXY_TEXTURE_3D => proxy(Target::D3),
            GL_PROXY_TEXTURE_RECTANGLE_ARB => proxy(Target::Rectangle),
            GL_PROXY_TEXTURE_CUBE_MAP => proxy(Target::Cube),
            GL_TEXTURE_CUBE_MAP => return Err(UNSUITED),
            _ => match index_from(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6, name) {
                Some(face) => Self { target: Target::Cube, face, is_proxy: false },
                None => Self { target: Target::from_gl(name)?, face: 0, is_proxy: false },
            },
        })
    }

    pub fn new(name: GLenum, dimensions: usize) -> GlResult<Self> {
        let target = Self::any(name)?;
        require(target.target.dimensions() == dimensions, UNSUITED).map(|()| target)
    }

    pub fn not_proxy(self) -> GlResult<Self> {
        require(!self.is_proxy, UNSUITED).map(|()| self)
    }

    pub fn level(self, level: GLint) -> GlResult<usize> {
        let last = if self.target == Target::Rectangle { 0 } else { max_size(self.target).ilog2() };
        require(level as u32 <= last, invalid_value("level is out of range")).map(|()| level as usize)
    }

    /// `None` if the image is well formed but too large.
    pub(super) fn shape(
        self,
        level: usize,
        format: InternalFormat,
        size: [GLsizei; 3],
        border: GLint,
    ) -> GlResult<Option<Shape>> {
        let (target, compressed) = (self.target, format.compression.is_some());
        require(
            border == 0 || (border == 1 && target != Target::Rectangle),
            invalid_value("border is not one that this target takes"),
        )?;
        let border: [GLint; 3] =
            std::array::from_fn(|axis| if axis < target.dimensions() { border } else { 0 });
        require(
            (0..3).all(|axis| size[axis] >= 2 * border[axis]),
            invalid_value("a size is negative, or too small for the border"),
        )?;
        require(target != Target::Cube || size[0] == size[1], invalid_value("a cube's face is not square"))?;
        require(
            !format.texel.base.has_depth() || target != Target::D3,
            invalid_operation("a 3D texture cannot hold depths"),
        )?;
        require(
            !compressed || matches!(target, Target::D2 | Target::Cube),
            invalid_enum("this target cannot be compressed"),
        )?;
        require(!compressed || border[0] == 0, invalid_operation("a compressed image cannot have a border"))?;
        let shape =
            Shape { format, size: size.map(|side| side as usize), border: border.map(|side| side as usize) };
        // A volume may take as much memory as the largest flat image, about 1 GB.
        let fits = shape.inner_size().iter().all(|side| *side <= (max_size(target) >> level).max(1))
            && shape.size.iter().product::<usize>() <= (MAX_SIZE + 2).pow(2);
        Ok(fits.then_some(shape))
    }
}
