//! Renderbuffer objects (`ARB_framebuffer_object`).

use std::sync::Arc;

use super::Attached;
use crate::context::Context;
use crate::context::textures::{TextureObject, renderable_format};
use crate::feature::Feature;
use crate::framebuffer::{MAX_SIZE, SAMPLES};
use crate::gl::*;
use crate::host::ClientOut;
use crate::texture::{Image, InternalFormat, Samples, Shape, Target};

fn check_target(target: GLenum) -> GlResult {
    require(target == GL_RENDERBUFFER, invalid_enum("target is not GL_RENDERBUFFER"))
}

impl Context {
    pub fn gen_renderbuffers(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.shared.renderbuffers.lock().reserve(count)?);
        Ok(())
    }

    pub fn is_renderbuffer(&self, name: GLuint) -> bool {
        self.shared.renderbuffers.lock().get(name).is_some()
    }

    pub fn bind_renderbuffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        check_target(target)?;
        let create = || TextureObject::new(name, Target::D2, &self.features);
        self.check_name(name, || self.shared.renderbuffers.lock().is_reserved(name))?;
        self.framebuffers.renderbuffer =
            (name != 0).then(|| self.shared.renderbuffers.lock().get_or_create(name, create).clone());
        Ok(())
    }

    pub fn delete_renderbuffers(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names {
            let Some(object) = self.shared.renderbuffers.lock().remove(name) else { continue };
            self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &object));
            self.detach(&object);
            object.abandon(&mut self.caller());
        }
        Ok(())
    }

    fn bound_renderbuffer(&self, target: GLenum) -> GlResult<Arc<TextureObject>> {
        check_target(target)?;
        self.framebuffers.renderbuffer.clone().ok_or(invalid_operation("no renderbuffer is bound"))
    }

    fn renderbuffer_format(&self, name: GLenum) -> GlResult<InternalFormat> {
        renderable_format(&self.features, name).ok_or(invalid_enum("internalformat cannot be drawn to"))
    }

    /// The most samples that a renderbuffer of this format can have.
    fn most_samples(&self, format: InternalFormat) -> GLsizei {
        let has_samples = !format.texel.is_integer() || self.has(Feature::MultisampledIntegers);
        if has_samples { SAMPLES as GLsizei } else { 0 }
    }

    pub fn get_internal_format(
        &self,
        [target, format, name]: [GLenum; 3],
        room: GLsizei,
        out: ClientOut<GLint>,
    ) -> GlResult {
        check_target(target)?;
        let count = Some(self.most_samples(self.renderbuffer_format(format)?)).filter(|count| *count > 0);
        let wants_number =
            is_second(name, [GL_SAMPLES, GL_NUM_SAMPLE_COUNTS], "pname is not a property of a format")?;
        require(room >= 0, invalid_value("bufSize is negative"))?;
        out.write(if wants_number { Some(count.is_some().into()) } else { count }.filter(|_| room > 0));
        Ok(())
    }

    pub fn renderbuffer_storage(
        &mut self,
        target: GLenum,
        samples: GLsizei,
        format: GLenum,
        width: GLsizei,
        height: GLsizei,
    ) -> GlResult {
        let object = self.bound_renderbuffer(target)?;
        let format = self.renderbuffer_format(format)?;
        require(
            [width, height].iter().all(|side| (0..=MAX_SIZE as GLsizei).contains(side)),
            invalid_value("the size is out of range"),
        )?;
        require(
            samples <= self.most_samples(format) || !format.texel.is_integer() && self.has(Feature::Desktop),
            invalid_operation("samples is more than the format can have"),
        )?;
        require((0..=SAMPLES as GLsizei).contains(&samples), invalid_value("samples is out of range"))?;
        let samples = if samples > 0 { Samples::Fixed } else { Samples::One };
        let shape = Shape { samples, ..Shape::new(format, [width as usize, height as usize, 1]) };
        let image = Image::for_renderbuffer(shape, &object.texture.lock().ledger)?;
        image.edit().texels.fill([format.texel.set_bits(), 0, 0, 0]);
        object.replace_image(&mut self.caller(), 0, 0, image);
        Ok(())
    }

    /// Name zero gives `None`.
    pub fn renderbuffer_image(&self, target: GLenum, name: GLuint) -> GlResult<Option<Attached>> {
        check_target(target)?;
        let object = self.shared.renderbuffers.lock().get(name).cloned();
        require(name == 0 || object.is_some(), invalid_operation("renderbuffer is not a renderbuffer"))?;
        Ok(object.map(|object| Attached {
            object,
            is_renderbuffer: true,
            face: 0,
            level: 0,
            layer: 0,
            is_layered: false,
        }))
    }

    pub fn renderbuffer_parameter(&self, target: GLenum, name: GLenum) -> GlResult<GLint> {
        let shape = self.bound_renderbuffer(target)?.texture.lock().shape(0, 0);
        let [width, height, _] = shape.map_or([0; 3], |shape| shape.size.map(|side| side as GLint));
        Ok(match name {
            GL_RENDERBUFFER_WIDTH => width,
            GL_RENDERBUFFER_HEIGHT => height,
            GL_RENDERBUFFER_SAMPLES => {
                SAMPLES as GLint * GLint::from(shape.is_some_and(|shape| shape.is_multisampled()))
            }
            GL_RENDERBUFFER_INTERNAL_FORMAT => {
                let initial = if self.has(Feature::Desktop) { GL_RGBA } else { GL_RGBA4 };
                shape.map_or(initial, |shape| shape.format.name) as GLint
            }
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => shape.map_or(0, |shape| {
                shape.format.texel.bits()[(name - GL_RENDERBUFFER_RED_SIZE) as usize].into()
            }),
            _ => return Err(invalid_enum("pname is not a property of a renderbuffer")),
        })
    }
}
