//! Reads what a program asks of a new context.

use super::*;
use crate::context::{ContextKind, Profile};
use crate::winsys::request::Request;

const DEBUG: EGLint = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
const FORWARD: EGLint = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
const ROBUST: EGLint = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;

fn boolean(value: EGLint) -> EglResult<bool> {
    require(matches!(value, EGL_FALSE | EGL_TRUE), EGL_BAD_ATTRIBUTE).map(|()| value == EGL_TRUE)
}

fn notifies_reset(strategy: EGLint) -> EglResult<bool> {
    require(matches!(strategy, EGL_NO_RESET_NOTIFICATION | EGL_LOSE_CONTEXT_ON_RESET), EGL_BAD_ATTRIBUTE)?;
    Ok(strategy == EGL_LOSE_CONTEXT_ON_RESET)
}

/// `bound_api` is the thread's, if it has bound one.
pub(super) fn read_request(list: *const EGLint, bound_api: Option<EGLint>) -> EglResult<Request> {
    // Desktop programs that forget to bind their interface name no version.
    let names_version = || attributes(list).any(|(name, _)| name == EGL_CONTEXT_MAJOR_VERSION);
    let is_es = bound_api.map_or_else(names_version, |api| api == EGL_OPENGL_ES_API);
    let is_opengl = bound_api == Some(EGL_OPENGL_API);
    let known_flags = if is_opengl { DEBUG | FORWARD | ROBUST } else { DEBUG };
    let mut wanted = Request::new(if is_es { Profile::Es } else { Profile::Core });
    let mut profile_mask = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
    for (name, value) in attributes(list) {
        match name {
            EGL_CONTEXT_MAJOR_VERSION => wanted.version[0] = value,
            EGL_CONTEXT_MINOR_VERSION => wanted.version[1] = value,
            EGL_CONTEXT_FLAGS_KHR if value & !known_flags == 0 => {
                wanted.is_debug |= value & DEBUG != 0;
                wanted.is_forward_compatible |= value & FORWARD != 0;
                wanted.is_robust |= value & ROBUST != 0;
            }
            EGL_CONTEXT_OPENGL_DEBUG => wanted.is_debug |= boolean(value)?,
            EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE => wanted.is_forward_compatible |= boolean(value)?,
            EGL_CONTEXT_OPENGL_ROBUST_ACCESS | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT => {
                wanted.is_robust |= boolean(value)?
            }
            EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY => wanted.notifies_reset = notifies_reset(value)?,
            EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT if !is_opengl => {
                wanted.notifies_reset = notifies_reset(value)?
            }
            EGL_CONTEXT_OPENGL_PROFILE_MASK if is_opengl => profile_mask = value,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
    }
    require(is_opengl || !wanted.is_forward_compatible, EGL_BAD_ATTRIBUTE)?;
    match profile_mask {
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => {}
        EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => wanted.profile = Profile::Compatibility,
        _ => require(!wanted.has_profile(), EGL_BAD_MATCH)?,
    }
    Ok(wanted)
}

pub(super) fn grant(wanted: Request) -> EglResult<ContextKind> {
    let kind = wanted.grant().map_err(|_| EGL_BAD_MATCH)?;
    // A later version may stand in for 3.1 only with its core profile (EGL 1.5 §3.7.1.1).
    let is_core = wanted.version == [3, 1] && wanted.profile == Profile::Core;
    Ok(if is_core { ContextKind { profile: Profile::Core, ..kind } } else { kind })
}
