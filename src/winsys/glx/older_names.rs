//! The calls of GLX 1.0 and of SGI's extensions that later ones have taken over.

use std::ffi::{c_int, c_uint, c_ulong};

use super::configs::*;
use super::contexts::*;
use super::display::{Call, request};
use super::drawables::*;
use super::*;
use crate::winsys::x11::{Display, XVisualInfo};

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXMakeCurrent"))]
pub unsafe extern "C" fn glXMakeCurrent(
    display: *mut Display,
    drawable: GLXDrawable,
    context: GLXContext,
) -> Bool {
    // SAFETY: the contract is the same.
    unsafe { glXMakeContextCurrent(display, drawable, drawable, context) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyGLXPixmap"))]
pub unsafe extern "C" fn glXDestroyGLXPixmap(display: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the contract is the same.
    unsafe { glXDestroyPixmap(display, pixmap) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXMakeCurrentReadSGI"))]
pub unsafe extern "C" fn glXMakeCurrentReadSGI(
    display: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    // SAFETY: the contract is the same.
    unsafe { glXMakeContextCurrent(display, draw, read, context) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetCurrentReadDrawableSGI"))]
pub unsafe extern "C" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    // SAFETY: the contract is the same.
    unsafe { glXGetCurrentReadDrawable() }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetFBConfigAttribSGIX"))]
pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
    display: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the contract is the same.
    unsafe { glXGetFBConfigAttrib(display, config, attribute, value) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXChooseFBConfigSGIX"))]
pub unsafe extern "C" fn glXChooseFBConfigSGIX(
    display: *mut Display,
    screen: c_int,
    attributes: *mut c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the contract is the same.
    unsafe { glXChooseFBConfig(display, screen, attributes, count) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateGLXPixmapWithConfigSGIX"))]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    display: *mut Display,
    config: GLXFBConfig,
    pixmap: XID,
) -> GLXPixmap {
    // SAFETY: the contract is the same.
    unsafe { glXCreatePixmap(display, config, pixmap, std::ptr::null()) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateContextWithConfigSGIX"))]
pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
    display: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    direct: Bool,
) -> GLXContext {
    // SAFETY: the contract is the same.
    unsafe { glXCreateNewContext(display, config, render_type, share, direct) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetVisualFromFBConfigSGIX"))]
pub unsafe extern "C" fn glXGetVisualFromFBConfigSGIX(
    display: *mut Display,
    config: GLXFBConfig,
) -> *mut XVisualInfo {
    // SAFETY: the contract is the same.
    unsafe { glXGetVisualFromFBConfig(display, config) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyGLXPbufferSGIX"))]
pub unsafe extern "C" fn glXDestroyGLXPbufferSGIX(display: *mut Display, pbuffer: GLXPbuffer) {
    // SAFETY: the contract is the same.
    unsafe { glXDestroyPbuffer(display, pbuffer) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryGLXPbufferSGIX"))]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(
    display: *mut Display,
    pbuffer: GLXPbuffer,
    attribute: c_int,
    value: *mut c_uint,
) {
    // SAFETY: the contract is the same.
    unsafe { glXQueryDrawable(display, pbuffer, attribute, value) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXSelectEventSGIX"))]
pub unsafe extern "C" fn glXSelectEventSGIX(display: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    // SAFETY: the contract is the same.
    unsafe { glXSelectEvent(display, drawable, mask) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetSelectedEventSGIX"))]
pub unsafe extern "C" fn glXGetSelectedEventSGIX(
    display: *mut Display,
    drawable: GLXDrawable,
    mask: *mut c_ulong,
) {
    // SAFETY: the contract is the same.
    unsafe { glXGetSelectedEvent(display, drawable, mask) }
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateGLXPbufferSGIX"))]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    display: *mut Display,
    config: GLXFBConfig,
    width: c_uint,
    height: c_uint,
    attributes: *mut c_int,
) -> GLXPbuffer {
    request(display, Call::CreatePbuffer, |display| {
        display.create_pbuffer(config, [width as usize, height as usize], attributes)
    })
}
