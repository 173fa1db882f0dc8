//! The one device, which is the processor.

use std::ffi::c_char;

use super::*;

pub(super) const DEVICE: EGLDeviceEXT = std::ptr::dangling_mut();

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryDevicesEXT"))]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    capacity: EGLint,
    devices: *mut EGLDeviceEXT,
    count: *mut EGLint,
) -> EGLBoolean {
    attempt(|| {
        require(devices.is_null() || capacity > 0, EGL_BAD_PARAMETER)?;
        output(count, 1).map(|()| crate::winsys::store(devices, DEVICE))
    })
}

/// The device has no attributes.
#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryDeviceAttribEXT"))]
pub unsafe extern "C" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    _name: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| Err(if device == DEVICE { EGL_BAD_ATTRIBUTE } else { EGL_BAD_DEVICE_EXT }))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglQueryDeviceStringEXT"))]
pub unsafe extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    call(|| {
        require(device == DEVICE, EGL_BAD_DEVICE_EXT)?;
        require(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER)?;
        Ok(c"EGL_MESA_device_software".as_ptr())
    })
}
