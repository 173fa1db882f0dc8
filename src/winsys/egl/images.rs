//! Images of textures and renderbuffers (EGL 1.5 §3.9). No extension on offer reads one, so it holds nothing.

use super::display::session;
use super::*;
use crate::context::Context;
use crate::gl::GLuint;
use crate::texture::{MAX_LEVELS, Target, Texture};

/// Which image of a texture is meant.
#[derive(Default)]
struct Selection {
    level: usize,
    /// Of a 3D texture.
    slice: usize,
}

impl Selection {
    fn read(attributes: impl Attributes) -> EglResult<Self> {
        let mut selection = Self::default();
        for (name, value) in attributes {
            match (name, value) {
                (EGL_IMAGE_PRESERVED, EGL_FALSE | EGL_TRUE) => {}
                (EGL_GL_TEXTURE_LEVEL, 0..) => selection.level = value as usize,
                (EGL_GL_TEXTURE_ZOFFSET, 0..) => selection.slice = value as usize,
                _ => return Err(EGL_BAD_PARAMETER),
            }
        }
        Ok(selection)
    }
}

/// `None` for a renderbuffer.
fn texture_target(source: EGLenum) -> EglResult<Option<Target>> {
    Ok(match source as EGLint {
        EGL_GL_TEXTURE_2D => Some(Target::D2),
        EGL_GL_TEXTURE_3D => Some(Target::D3),
        EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X..=EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => Some(Target::Cube),
        EGL_GL_RENDERBUFFER => None,
        _ => return Err(EGL_BAD_PARAMETER),
    })
}

/// Such a texture can give an image though it is incomplete.
fn has_only_first_level(texture: &Texture) -> bool {
    let has_only_first =
        |face| (0..MAX_LEVELS).all(|level| texture.shape(face, level).is_some() == (level == 0));
    (0..texture.images.len()).all(has_only_first)
}

fn check_texture(gl: &Context, name: GLuint, target: Target, selection: &Selection) -> EglResult {
    let texture = gl.texture_named(name).filter(|it| it.target == target).ok_or(EGL_BAD_PARAMETER)?;
    let is_usable = texture.complete.is_some() || selection.level == 0 && has_only_first_level(&texture);
    require(is_usable, EGL_BAD_PARAMETER)?;
    let shape = texture.shape(0, selection.level).ok_or(EGL_BAD_MATCH)?;
    require(target != Target::D3 || selection.slice < shape.size[2], EGL_BAD_PARAMETER)
}

fn check_renderbuffer(gl: &Context, name: GLuint) -> EglResult {
    let shape = gl.renderbuffer_named(name).and_then(|storage| storage.shape(0, 0));
    require(shape.is_some_and(|shape| !shape.is_multisampled()), EGL_BAD_PARAMETER)
}

fn create_image(
    display: EGLDisplay,
    context: EGLContext,
    source: EGLenum,
    buffer: EGLClientBuffer,
    attributes: impl Attributes,
) -> EglResult<EGLImage> {
    let session = session(display)?;
    let context = session.contexts.get_unless_null(context)?;
    let target = texture_target(source)?;
    let selection = Selection::read(attributes)?;
    let name = buffer.addr() as GLuint;
    let checked = context.ok_or(EGL_BAD_CONTEXT)?.cell.lend(|gl| match target {
        Some(target) => check_texture(gl, name, target, &selection),
        None => check_renderbuffer(gl, name),
    });
    checked.unwrap_or(Err(EGL_BAD_ACCESS))?;
    Ok(session.images.add(()))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateImage"))]
pub unsafe extern "C" fn eglCreateImage(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLAttrib,
) -> EGLImage {
    call(|| create_image(display, context, target, buffer, wide_attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglCreateImageKHR"))]
pub unsafe extern "C" fn eglCreateImageKHR(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    list: *const EGLint,
) -> EGLImage {
    call(|| create_image(display, context, target, buffer, attributes(list)))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroyImage"))]
pub unsafe extern "C" fn eglDestroyImage(display: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt(|| session(display)?.images.remove(image))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglDestroyImageKHR"))]
pub unsafe extern "C" fn eglDestroyImageKHR(display: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt(|| session(display)?.images.remove(image))
}
