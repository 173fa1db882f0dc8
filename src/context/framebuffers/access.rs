//! Finds the planes behind a framebuffer, and lends them out.

use std::sync::Arc;

use super::buffer::{Buffer, Storage, WindowPart, window_plane};
use super::{Attached, DEPTH, Framebuffer, INCOMPLETE, Role, STENCIL};
use crate::context::Context;
use crate::context::textures::renders_colors;
use crate::feature::{Feature, Features};
use crate::format::{BaseFormat, TexelFormat};
use crate::framebuffer::{
    Attachment, ColorBuffer, Layout, MAX_DRAW_BUFFERS, Rect, SharedSurface, Surface, Targets,
};
use crate::gl::*;
use crate::texture::{Image, InternalFormat, Texture};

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

impl Framebuffer {
    /// OpenGL 3.0 §4.4.4.
    pub(super) fn status(&self, features: &Features) -> GLenum {
        let (mut samplings, mut layerings) = ([false; 3], [false; 2]);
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
            (samplings[shape.samples as usize], layerings[usize::from(attached.is_layered)]) = (true, true);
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
                .map(|it| it.layers().len())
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
        let (format, bounds) = (surface.format, Rect::of_size(surface.width, surface.height));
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

    /// The buffers that pixel commands read, with all queued drawing done.
    pub(in crate::context) fn read_view(&mut self) -> GlResult<View> {
        let view = self.view(Role::Read)?;
        require(
            view.is_window || !view.multisampled,
            invalid_operation("the read framebuffer is multisampled"),
        )?;
        self.finish_drawing().map(|()| view)
    }

    /// Fails if the draw framebuffer is incomplete.
    pub(in crate::context) fn draw_layout(&mut self) -> GlResult<Layout> {
        let view = self.view(Role::Draw)?;
        Ok(Layout {
            width: view.bounds.width(),
            height: view.bounds.height(),
            layers: view.layers,
            multisampled: view.multisampled,
            colors: view.colors.each_ref().map(|buffer| buffer.as_ref().map(|buffer| buffer.format)),
            colors_are_copies: view.colors_are_copies,
            depth: view.depth.as_ref().map(|buffer| buffer.format),
            has_stencil: view.stencil.is_some(),
        })
    }

    pub(in crate::context) fn draw_formats(&self) -> impl Iterator<Item = TexelFormat> + use<> {
        self.any_view(Role::Draw).colors.into_iter().flatten().map(|buffer| buffer.format)
    }

    /// Lends the planes that `draw_layout` describes.
    pub(in crate::context) fn with_draw_targets(&mut self, draw: impl FnOnce(&mut Targets)) -> GlResult {
        let view = self.any_view(Role::Draw);
        let buffers: Vec<_> = view.colors.iter().chain([&view.depth, &view.stencil]).collect();
        match self.draw_surface.as_ref().filter(|_| view.is_window) {
            Some(surface) => draw_to_window(&mut surface.lock(), &buffers, draw),
            None => draw_to_images(&buffers, view.layers.max(1), draw),
        }
    }
}

fn draw_to_window(
    surface: &mut Surface,
    buffers: &[&Option<Buffer>],
    draw: impl FnOnce(&mut Targets),
) -> GlResult {
    let part_of =
        |buffer: &Buffer| if let Storage::Window(_, part) = buffer.storage { Some(part) } else { None };
    for part in buffers.iter().filter_map(|buffer| part_of(buffer.as_ref()?)) {
        window_plane(surface, part, true)?;
    }
    let mut targets = Targets { planes: Vec::new(), layers: vec![Default::default()] };
    let parts = [
        WindowPart::Color(ColorBuffer::Front),
        WindowPart::Color(ColorBuffer::Back),
        WindowPart::Depth,
        WindowPart::Stencil,
    ];
    for (part, plane) in parts.into_iter().zip([
        &mut surface.front,
        &mut surface.back,
        &mut surface.depth,
        &mut surface.stencil,
    ]) {
        if let Some(plane) = plane {
            for (place, _) in targets.layers[0]
                .iter_mut()
                .zip(buffers)
                .filter(|(_, buffer)| buffer.as_ref().and_then(part_of) == Some(part))
            {
                *place = Some(Attachment { plane: targets.planes.len(), layer: 0 });
            }
            targets.planes.push(plane);
        }
    }
    draw(&mut targets);
    Ok(())
}

fn draw_to_images(buffers: &[&Option<Buffer>], layers: usize, draw: impl FnOnce(&mut Targets)) -> GlResult {
    // Each with its place in a layer, whether it is for the stencil, and what `Attached::layers` gives.
    let all: Vec<_> = buffers
        .iter()
        .enumerate()
        .filter_map(|(place, buffer)| match buffer {
            Some(buffer @ Buffer { storage: Storage::Image(attached), .. }) => {
                Some((attached, place, buffer.is_stencil(), attached.layers()))
            }
            _ => None,
        })
        .collect();
    // Locking in the order of addresses keeps two contexts from waiting for each other.
    let mut owners: Vec<_> = all.iter().map(|(attached, ..)| *attached).collect();
    owners.sort_by_key(|attached| Arc::as_ptr(&attached.object));
    owners.dedup_by_key(|attached| Arc::as_ptr(&attached.object));
    let mut locked: Vec<_> = owners.iter().map(|owner| owner.object.texture.lock()).collect();

    let (mut targets, mut sampled) =
        (Targets { planes: Vec::new(), layers: vec![Default::default(); layers] }, Vec::new());
    for (owner, texture) in owners.iter().zip(&mut locked) {
        for (face, levels) in Arc::<Texture>::make_mut(texture).images.iter_mut().enumerate() {
            for (level, image) in levels.iter_mut().enumerate() {
                let here = all.iter().filter(|(it, ..)| {
                    Arc::ptr_eq(&it.object, &owner.object)
                        && it.level == level
                        && (it.face == face || it.is_layered)
                });
                let Some(image) = image.as_mut().filter(|_| here.clone().next().is_some()) else { continue };
                let Image { texels, stencil, shape, .. } = Image::make_mut(image)?;
                for (plane, is_stencil) in [(texels, shape.format.texel.base == BaseFormat::Stencil)]
                    .into_iter()
                    .chain(stencil.as_mut().map(|plane| (plane, true)))
                {
                    sampled.push(!owner.is_renderbuffer && !is_stencil);
                    for (_, place, _, own) in
                        here.clone().filter(|(_, _, for_stencil, _)| *for_stencil == is_stencil)
                    {
                        for (attachments, [_, layer]) in
                            targets.layers.iter_mut().zip(own).filter(|(_, own)| own[0] == face)
                        {
                            attachments[*place] = Some(Attachment {
                                plane: targets.planes.len(),
                                layer: layer * plane.samples(),
                            });
                        }
                    }
                    targets.planes.push(plane);
                }
            }
        }
    }
    draw(&mut targets);
    targets
        .planes
        .into_iter()
        .zip(sampled)
        .filter(|(_, sampled)| *sampled)
        .for_each(|(plane, _)| plane.settle());
    Ok(())
}
