//! The names and bindings of framebuffer objects, and what commands attach to them (`ARB_framebuffer_object`).

use std::sync::Arc;

use parking_lot::Mutex;

use super::object::attachment_points;
use super::{Attached, Framebuffer, Role, SharedFramebuffer};
use crate::context::textures::{ImageTarget, MAX_LAYERS, TextureObject};
use crate::context::{Context, Dirty};
use crate::feature::{Feature, Parameter};
use crate::gl::*;
use crate::host::ClientOut;
use crate::texture::Target;

const NOT_A_TEXTURE: GlError = invalid_operation("texture is not a texture");
const UNSUITED: GlError = invalid_operation("the texture's target does not suit the command or textarget");

pub(super) fn role(target: GLenum) -> GlResult<Role> {
    match target {
        GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Role::Draw),
        GL_READ_FRAMEBUFFER => Ok(Role::Read),
        _ => Err(invalid_enum("target is not a framebuffer target")),
    }
}

impl Context {
    pub fn gen_framebuffers(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.framebuffers.lock().reserve(count)?);
        Ok(())
    }

    pub fn is_framebuffer(&self, name: GLuint) -> bool {
        self.shared.framebuffers.lock().get(name).is_some()
    }

    pub(super) fn framebuffer_name(&self, role: Role) -> GLuint {
        self.framebuffers.bound[role as usize].as_ref().map_or(0, |framebuffer| framebuffer.lock().name)
    }

    pub(in crate::context) fn draws_to_window(&self) -> bool {
        self.framebuffers.bound[Role::Draw as usize].is_none()
    }

    pub fn bind_framebuffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let role = role(target)?;
        self.check_name(name, || self.shared.framebuffers.lock().is_reserved(name))?;
        let create = || Arc::new(Mutex::new(Framebuffer::new(name)));
        let framebuffer =
            (name != 0).then(|| self.shared.framebuffers.lock().get_or_create(name, create).clone());
        if role == Role::Draw
            && self.framebuffers.bound[0].as_ref().map(Arc::as_ptr) != framebuffer.as_ref().map(Arc::as_ptr)
        {
            self.touch(Dirty::PIPELINE);
            self.framebuffers.bound[Role::Draw as usize] = framebuffer.clone();
        }
        if target != GL_DRAW_FRAMEBUFFER {
            self.framebuffers.bound[Role::Read as usize] = framebuffer;
        }
        Ok(())
    }

    pub fn delete_framebuffers(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names.iter().filter(|name| **name != 0) {
            for (role, target) in [(Role::Draw, GL_DRAW_FRAMEBUFFER), (Role::Read, GL_READ_FRAMEBUFFER)] {
                if self.framebuffer_name(role) == name {
                    self.bind_framebuffer(target, 0)?;
                }
            }
            self.shared.framebuffers.lock().remove(name);
        }
        Ok(())
    }

    pub fn framebuffer_status(&self, target: GLenum) -> GlResult<GLenum> {
        Ok(self.status(role(target)?))
    }

    /// Takes a deleted object out of the bound framebuffers.
    pub(in crate::context) fn detach(&mut self, object: &Arc<TextureObject>) {
        if object.has_been_attached() {
            self.framebuffers
                .bound
                .iter()
                .flatten()
                .for_each(|framebuffer| framebuffer.lock().detach(object));
            self.touch(Dirty::PIPELINE);
        }
    }

    pub fn bound_framebuffer(&self, target: GLenum) -> GlResult<SharedFramebuffer> {
        self.framebuffers.bound[role(target)? as usize]
            .clone()
            .ok_or(invalid_operation("no framebuffer object is bound"))
    }

    /// Name zero gives `None`. `choose` gives the face, and the layer unless it is all of them.
    fn texture_part(
        &self,
        name: GLuint,
        level: GLint,
        missing: GlError,
        choose: impl FnOnce(Target) -> GlResult<(usize, Option<GLint>)>,
    ) -> GlResult<Option<Attached>> {
        if name == 0 {
            return Ok(None);
        }
        let object = self.shared.textures.lock().get(name).cloned().ok_or(missing)?;
        let (face, layer) = choose(object.target)?;
        let first = index_from(0, MAX_LAYERS, layer.unwrap_or(0) as GLuint)
            .ok_or(invalid_value("the layer is out of range"))?;
        let level = ImageTarget { target: object.target, face, is_proxy: false }.level(level)?;
        Ok(Some(Attached {
            object,
            is_renderbuffer: false,
            face,
            level,
            layer: first,
            is_layered: layer.is_none(),
        }))
    }

    pub fn texture_image(
        &self,
        dimensions: usize,
        image: GLenum,
        name: GLuint,
        level: GLint,
        layer: GLint,
    ) -> GlResult<Option<Attached>> {
        if name != 0 && dimensions == 2 && !self.has(Feature::Desktop) {
            self.features.check_constant(Parameter::TextureTarget, image)?;
            require(
                Target::from_gl(image).is_ok() || ImageTarget::any(image).is_ok(),
                invalid_enum("textarget is not a texture target"),
            )?;
        }
        self.texture_part(name, level, NOT_A_TEXTURE, |own| {
            let has_images = own.axes() == dimensions && !own.is_array() && own != Target::Buffer;
            let image = ImageTarget::any(image)
                .ok()
                .filter(|image| has_images && image.target == own && !image.is_proxy);
            Ok((image.ok_or(UNSUITED)?.face, Some(layer)))
        })
    }

    pub fn texture_layer(&self, name: GLuint, level: GLint, layer: GLint) -> GlResult<Option<Attached>> {
        self.texture_part(name, level, NOT_A_TEXTURE, |own| {
            require(own.is_array() || own == Target::D3, UNSUITED).map(|()| (0, Some(layer)))
        })
    }

    pub fn texture_level(&self, name: GLuint, level: GLint) -> GlResult<Option<Attached>> {
        self.texture_part(name, level, invalid_value(NOT_A_TEXTURE.reason), |own| {
            let has_layers = own.is_array() || matches!(own, Target::D3 | Target::Cube);
            require(own != Target::Buffer, UNSUITED).map(|()| (0, (!has_layers).then_some(0)))
        })
    }

    /// The pixels may stay as they are, so this only checks.
    pub fn invalidate_framebuffer(
        &self,
        target: GLenum,
        count: GLsizei,
        attachments: &[GLenum],
        size: [GLsizei; 2],
    ) -> GlResult {
        let is_window = self.framebuffers.bound[role(target)? as usize].is_none();
        require(
            count >= 0 && size[0] >= 0 && size[1] >= 0,
            invalid_value("the count or a size is negative"),
        )?;
        attachments.iter().try_for_each(|&attachment| match attachment {
            _ if !is_window => attachment_points(attachment).map(drop),
            GL_COLOR..=GL_STENCIL | GL_FRONT_LEFT..=GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 | GL_ACCUM => {
                self.features.check_constant(Parameter::WindowBuffer, attachment)
            }
            _ => Err(invalid_enum("an attachment is not a buffer of the default framebuffer")),
        })
    }
}
