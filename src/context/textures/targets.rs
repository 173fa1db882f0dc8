//! The targets that name a texture's images, and the sizes that those may have.

use crate::framebuffer::MAX_SIZE;
use crate::gl::*;
use crate::texture::{InternalFormat, Shape, Target};

pub(in crate::context) const MAX_LAYERS: usize = 2048;

pub(in crate::context) fn max_size(target: Target) -> usize {
    if target == Target::D3 { MAX_LAYERS } else { MAX_SIZE }
}

/// From the axes of a command to those of an image, or back. Each row of a 1D array is a layer.
pub(super) fn turned<T>(target: Target, [x, y, z]: [T; 3]) -> [T; 3] {
    if target == Target::D1Array { [x, z, y] } else { [x, y, z] }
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
            GL_PROXY_TEXTURE_1D_ARRAY => proxy(Target::D1Array),
            GL_PROXY_TEXTURE_2D_ARRAY => proxy(Target::D2Array),
            GL_PROXY_TEXTURE_2D_MULTISAMPLE => proxy(Target::Multisample),
            GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY => proxy(Target::MultisampleArray),
            GL_TEXTURE_CUBE_MAP => return Err(UNSUITED),
            _ => match index_from(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6, name) {
                Some(face) => Self { target: Target::Cube, face, is_proxy: false },
                None => Self { target: Target::from_gl(name)?, face: 0, is_proxy: false },
            },
        })
    }

    pub fn new(name: GLenum, dimensions: usize) -> GlResult<Self> {
        let target = Self::any(name)?;
        require(target.target.dimensions() == dimensions && target.target.filters(), UNSUITED)
            .map(|()| target)
    }

    /// For a command that makes all the faces at once.
    pub fn whole(name: GLenum, dimensions: usize, is_multisampled: bool) -> GlResult<Self> {
        let whole = |target| Self { target, face: 0, is_proxy: false };
        let own = Target::from_gl(name)
            .map(whole)
            .or_else(|_| Self::any(name).ok().filter(|own| own.is_proxy).ok_or(UNSUITED))?;
        let suits = own.target.dimensions() == dimensions
            && own.target.is_multisampled() == is_multisampled
            && own.target != Target::Buffer;
        require(suits, UNSUITED).map(|()| own)
    }

    /// Whether the limits allow an image of this size, without its border, whatever memory it takes.
    pub(super) fn allows(self, level: usize, size: [usize; 3]) -> bool {
        let limit = |axis| {
            if axis == 2 && self.target.is_array() {
                MAX_LAYERS
            } else {
                (max_size(self.target) >> level).max(1)
            }
        };
        (0..3).all(|axis| size[axis] <= limit(axis))
    }

    pub fn not_proxy(self) -> GlResult<Self> {
        require(!self.is_proxy, UNSUITED).map(|()| self)
    }

    pub fn level(self, level: GLint) -> GlResult<usize> {
        let last = if self.target.has_levels() { max_size(self.target).ilog2() } else { 0 };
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
        let target = self.target;
        let compressed = format.compression.is_some();
        let size = turned(self.target, size);
        require(
            border == 0 || (border == 1 && target != Target::Rectangle),
            invalid_value("border is not one that this target takes"),
        )?;
        let border: [GLint; 3] = std::array::from_fn(|axis| if axis < target.axes() { border } else { 0 });
        require(
            (0..3).all(|axis| size[axis] >= 2 * border[axis]),
            invalid_value("a size is negative, or too small for the border"),
        )?;
        require(target != Target::Cube || size[0] == size[1], invalid_value("a cube's face is not square"))?;
        require(
            !format.texel.base.has_depth() || target != Target::D3,
            invalid_operation("a 3D texture cannot hold depths"),
        )?;
        require(!compressed || target != Target::D3, invalid_operation("a 3D texture cannot be compressed"))?;
        require(
            !compressed || matches!(target, Target::D2 | Target::Cube | Target::D2Array),
            invalid_enum("this target cannot be compressed"),
        )?;
        require(!compressed || border[0] == 0, invalid_operation("a compressed image cannot have a border"))?;
        let shape = Shape {
            border: border.map(|side| side as usize),
            is_array: target.is_array(),
            ..Shape::new(format, size.map(|side| side as usize))
        };
        // A volume may take as much memory as the largest flat image, about 1 GB.
        let fits = self.allows(level, shape.inner_size())
            && shape.size.iter().map(|side| *side as u64).product::<u64>() <= (MAX_SIZE as u64 + 2).pow(2);
        Ok(fits.then_some(shape))
    }
}
