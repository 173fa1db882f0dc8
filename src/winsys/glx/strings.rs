//! Versions, extensions and the addresses of functions.

use std::ffi::{CStr, c_char, c_int};

use super::display::{Call, request};
use super::*;
use crate::gl::GLubyte;
use crate::winsys::x11::Display;
use crate::winsys::{find_function, store};

const EXTENSIONS: &CStr = c"\
    GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample \
    GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_SGI_make_current_read GLX_SGI_swap_control GLX_SGIS_multisample GLX_SGIX_fbconfig GLX_SGIX_pbuffer \
    GLX_ARB_framebuffer_sRGB GLX_EXT_framebuffer_sRGB GLX_EXT_create_context_es2_profile \
    GLX_EXT_create_context_es_profile GLX_ARB_create_context_robustness GLX_EXT_buffer_age ";

fn string(name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"ferrogl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSIONS.as_ptr(),
        _ => std::ptr::null(),
    }
}

fn screen_string(display: *mut Display, screen: c_int, name: c_int) -> *const c_char {
    request(display, Call::GetConfigs, |display| {
        Ok(if display.has_screen(screen) { string(name) } else { std::ptr::null() })
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryExtension"))]
pub unsafe extern "C" fn glXQueryExtension(
    display: *mut Display,
    first_error: *mut c_int,
    first_event: *mut c_int,
) -> Bool {
    request(display, Call::GetConfigs, |display| {
        // The codes cost a round trip.
        if !first_error.is_null() || !first_event.is_null() {
            let [_, event, error] = display.codes();
            store(first_error, error.into());
            store(first_event, event.into());
        }
        Ok(1)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryVersion"))]
pub unsafe extern "C" fn glXQueryVersion(
    display: *mut Display,
    major: *mut c_int,
    minor: *mut c_int,
) -> Bool {
    request(display, Call::GetConfigs, |_| {
        store(major, 1);
        store(minor, 4);
        Ok(1)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryExtensionsString"))]
pub unsafe extern "C" fn glXQueryExtensionsString(display: *mut Display, screen: c_int) -> *const c_char {
    screen_string(display, screen, GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryServerString"))]
pub unsafe extern "C" fn glXQueryServerString(
    display: *mut Display,
    screen: c_int,
    name: c_int,
) -> *const c_char {
    screen_string(display, screen, name)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetClientString"))]
pub unsafe extern "C" fn glXGetClientString(_display: *mut Display, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetProcAddress"))]
pub unsafe extern "C" fn glXGetProcAddress(name: *const GLubyte) -> __GLXextFuncPtr {
    find_function(name.cast())
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetProcAddressARB"))]
pub unsafe extern "C" fn glXGetProcAddressARB(name: *const GLubyte) -> __GLXextFuncPtr {
    find_function(name.cast())
}
