//! Whether a framebuffer is complete, and the buffers that it has selected.

use super::buffer::{Buffer, Storage};
use super::{Attached, DEPTH, Framebuffer, INCOMPLETE, Role, STENCIL};
use crate::context::Context;
use crate::context::textures::renders_colors;
use crate::feature::{Feature, Features};
use crate::format::{BaseFormat, TexelFormat};
use crate::framebuffer::{
    ColorBuffer, Layout, MAX_DRAW_BUFFERS, PLANES, Rect, SharedSurface, Targets, WindowPart,
};
use crate::gl::*;
use crate::texture::InternalFormat;

/// A framebuffer's buffers, as selected for drawing or for reading.
#[derive(Default)]
pub(in crate::context) struct View {
    pub bounds: Rect,
    pub multisampled: bool,
    pub is_window: bool,
    /// For reading, only the first is used.
    pub colors: [Option<Buffer>; MAX_DRAW_BUFFERS],
    colors_are_copies: bool,
    layers: usize,
    pub depth: Option<Buffer>,
    pub stencil: Option<Buffer>,
}

impl View {
    /// By its number in the framebuffer.
    fn plane(&self, number: usize) -> Option<&Buffer> {
        match number {
            DEPTH => self.depth.as_ref(),
            STENCIL => self.stencil.as_ref(),
            _ => self.colors[number].as_ref(),
        }
    }

    fn layout(&self) -> Layout {
        Layout {
            width: self.bounds.width(),
            height: self.bounds.height(),
            layers: self.layers,
            multisampled: self.multisampled,
            colors: self.colors.each_ref().map(|buffer| buffer.as_ref().map(|buffer| buffer.format)),
            colors_are_copies: self.colors_are_copies,
            depth: self.depth.as_ref().map(|buffer| buffer.format),
            has_stencil: self.stencil.is_some(),
        }
    }
}

impl Framebuffer {
    /// OpenGL 3.0 §4.4.4.
    pub(super) fn status(&self, features: &Features) -> GLenum {
        let mut samplings = [false; 3];
        let mut layerings = [false; 2];
        for (point, attached) in self.attachments.iter().enumerate() {
            let Some(attached) = attached else { continue };
            let fits = |shape: &crate::texture::Shape| match (point, shape.format.texel.base) {
                _ if shape.inner_size().contains(&0) || attached.layer >= shape.size[2] => false,
                (DEPTH, base) => base.has_depth(),
                (STENCIL, base) => matches!(base, BaseFormat::Stencil | BaseFormat::DepthStencil),
                _ => renders_colors(features, shape.format),
            };
            let Some(shape) = attached.shape().filter(fits) else {
                return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            };
            if !features.has(Feature::Desktop) && !attached.object.texture.lock().can_attach(attached.level) {
                return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            }
            if shape.border != [0; 3] {
                return GL_FRAMEBUFFER_UNSUPPORTED;
            }
            if attached.is_layered && attached.object.texture.lock().common_shape(attached.level).is_none() {
                return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            }
            samplings[shape.samples as usize] = true;
            layerings[usize::from(attached.is_layered)] = true;
        }
        let mut targets =
            self.attachments[..DEPTH].iter().flatten().filter(|it| it.is_layered).map(|it| it.object.target);
        let has_one_target = targets.next().is_none_or(|first| targets.all(|target| target == first));
        // As from OpenGL 4.1, a draw or read buffer may name an empty attachment. Programs rely on it.
        match samplings.into_iter().filter(|is_used| *is_used).count() {
            0 => GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            2.. => GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            _ if layerings == [true; 2] || !has_one_target => GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
            _ if self.has_separate_stencil() && !features.has(Feature::SeparateStencilImages) => {
                GL_FRAMEBUFFER_UNSUPPORTED
            }
            _ => GL_FRAMEBUFFER_COMPLETE,
        }
    }

    fn has_separate_stencil(&self) -> bool {
        let [.., Some(depth), Some(stencil)] = &self.attachments else { return false };
        !depth.is_same_image(stencil) || depth.layer != stencil.layer
    }

    fn color(&self, buffer: GLenum) -> Option<&Attached> {
        self.attachments[index_from(GL_COLOR_ATTACHMENT0, MAX_DRAW_BUFFERS, buffer)?].as_ref()
    }

    fn view(&self, role: Role) -> View {
        let shapes =
            || self.attachments.iter().flatten().filter_map(|attached| Some((attached, attached.shape()?)));
        let bounds = shapes()
            .map(|(_, shape)| Rect::of_size(shape.size[0], shape.size[1]))
            .reduce(Rect::intersect)
            .unwrap_or_default();
        let multisampled = shapes().any(|(_, shape)| shape.is_multisampled());
        let buffer = |attached: Option<&Attached>, base: Option<BaseFormat>| {
            let InternalFormat { name: format_name, texel: own, .. } = attached?.shape()?.format;
            let format = if base == Some(BaseFormat::Stencil) {
                TexelFormat::STENCIL8
            } else {
                TexelFormat { base: base.unwrap_or(own.base), ..own }
            };
            Some(Buffer { storage: Storage::Image(attached?.clone()), format, format_name, multisampled })
        };
        View {
            bounds,
            multisampled,
            is_window: false,
            colors: self.selection.for_role(role).map(|name| buffer(self.color(name), None)),
            colors_are_copies: false,
            layers: self
                .attachments
                .iter()
                .flatten()
                .filter(|it| it.is_layered)
                .map(|it| it.faces().len() * it.layers().len())
                .max()
                .unwrap_or(0),
            depth: buffer(self.attachments[DEPTH].as_ref(), Some(BaseFormat::Depth)),
            stencil: buffer(self.attachments[STENCIL].as_ref(), Some(BaseFormat::Stencil)),
        }
    }
}

impl Context {
    pub(super) fn surface(&self, role: Role) -> Option<&SharedSurface> {
        if role == Role::Draw { self.draw_surface.as_ref() } else { self.read_surface.as_ref() }
    }

    fn window_view(&self, shared: &SharedSurface, role: Role) -> View {
        let surface = shared.lock();
        let format = surface.format;
        let bounds = Rect::of_size(surface.width, surface.height);
        let buffer = |part, own| Buffer {
            storage: Storage::Window(shared.clone(), part),
            format: own,
            format_name: GL_NONE,
            multisampled: format.multisampled,
        };
        let mut names = self.framebuffers.window.for_role(role);
        let colors_are_copies =
            role == Role::Draw && format.double_buffered && matches!(names[0], GL_FRONT_AND_BACK | GL_LEFT);
        if colors_are_copies {
            names[..2].copy_from_slice(&[GL_FRONT, GL_BACK]);
        }
        let side = |name| {
            if format.double_buffered && matches!(name, GL_BACK | GL_BACK_LEFT) {
                ColorBuffer::Back
            } else {
                ColorBuffer::Front
            }
        };
        View {
            bounds,
            multisampled: format.multisampled,
            is_window: true,
            layers: 0,
            colors: names
                .map(|name| (name != GL_NONE).then(|| buffer(WindowPart::Color(side(name)), format.color))),
            colors_are_copies,
            depth: format.depth.map(|own| buffer(WindowPart::Depth, own)),
            stencil: format.has_stencil.then(|| buffer(WindowPart::Stencil, TexelFormat::STENCIL8)),
        }
    }

    pub(super) fn status(&self, role: Role) -> GLenum {
        match &self.framebuffers.bound[role as usize] {
            Some(framebuffer) => framebuffer.lock().status(&self.features),
            None if self.surface(role).is_some() => GL_FRAMEBUFFER_COMPLETE,
            None => GL_FRAMEBUFFER_UNDEFINED,
        }
    }

    /// Whether or not the framebuffer is complete.
    pub(super) fn any_view(&self, role: Role) -> View {
        match (&self.framebuffers.bound[role as usize], self.surface(role)) {
            (Some(framebuffer), _) => framebuffer.lock().view(role),
            (None, Some(surface)) => self.window_view(surface, role),
            (None, None) => View::default(),
        }
    }

    pub(in crate::context) fn view(&self, role: Role) -> GlResult<View> {
        require(self.status(role) == GL_FRAMEBUFFER_COMPLETE, INCOMPLETE).map(|()| self.any_view(role))
    }

    /// The buffers that pixel commands read.
    pub(in crate::context) fn read_view(&self) -> GlResult<View> {
        let view = self.view(Role::Read)?;
        require(
            view.is_window || !view.multisampled,
            invalid_operation("the read framebuffer is multisampled"),
        )?;
        Ok(view)
    }

    /// Fails if the draw framebuffer is incomplete.
    pub(in crate::context) fn draw_targets(&self) -> GlResult<(Layout, Targets)> {
        let view = self.view(Role::Draw)?;
        let planes: [_; PLANES] = std::array::from_fn(|number| view.plane(number));
        let targets = match self.draw_surface.clone().filter(|_| view.is_window) {
            Some(surface) => Targets::Window(surface, planes.map(|buffer| buffer?.window_part())),
            None => Targets::Images(Box::new(planes.map(|buffer| buffer?.attachment()))),
        };
        Ok((view.layout(), targets))
    }

    pub(in crate::context) fn draw_formats(&self) -> impl Iterator<Item = TexelFormat> + use<> {
        self.any_view(Role::Draw).colors.into_iter().flatten().map(|buffer| buffer.format)
    }
}
