//! Making, binding and asking about contexts.

use std::ffi::{c_int, c_ulong};
use std::sync::Arc;

use super::configs::Config;
use super::display::{Bad, Call, GlxDisplay, request};
use super::drawables::Drawable;
use super::*;
use crate::context::Context;
use crate::context::{ContextKind, Profile};
use crate::gl::GLbitfield;
use crate::winsys::binding::{self, Binding, ContextCell};
use crate::winsys::request::{Refusal, Request};
use crate::winsys::x11::{Connection, Display, XVisualInfo};
use crate::winsys::{after_waiting, guard, pairs, store};

pub struct GlxContext {
    cell: ContextCell,
    config: Arc<Config>,
}

#[derive(Clone)]
pub struct Current {
    pub display: Arc<GlxDisplay>,
    context: Arc<GlxContext>,
    /// Draw and read, as the program named them.
    names: [GLXDrawable; 2],
    /// A context may also be bound with none.
    pub drawables: Option<[Arc<Drawable>; 2]>,
}

impl Binding for Current {
    fn cell(&self) -> &ContextCell {
        &self.context.cell
    }

    fn connection(&self) -> Option<&Connection> {
        Some(&self.display.connection)
    }
}

pub fn current() -> Option<Current> {
    binding::current()
}

fn handle_of(context: &Arc<GlxContext>) -> GLXContext {
    Arc::as_ptr(context).cast_mut().cast()
}

impl GlxDisplay {
    /// A destroyed context can still be named by the thread that has it current.
    fn context(&self, handle: GLXContext) -> Result<Arc<GlxContext>, Bad> {
        let is_it = |context: &Arc<GlxContext>| handle_of(context) == handle;
        let listed =
            || self.search(|display| display.contexts.lock().iter().find(|context| is_it(context)).cloned());
        current().map(|current| current.context).filter(is_it).or_else(listed).ok_or(Bad::Context)
    }

    fn create_context(
        &self,
        config: Arc<Config>,
        share: GLXContext,
        kind: ContextKind,
    ) -> Result<GLXContext, Bad> {
        let share = (!share.is_null()).then(|| self.context(share)).transpose()?;
        if share.as_ref().is_some_and(|share| !share.cell.can_share_with(kind)) {
            return Err(Bad::Match);
        }
        let cell = ContextCell::new(share.as_ref().map(|share| &share.cell), kind);
        let context = Arc::new(GlxContext { cell, config });
        self.contexts.lock().push(context.clone());
        Ok(handle_of(&context))
    }
}

fn check_render_type(render_type: c_int) -> Result<(), Bad> {
    match render_type {
        GLX_RGBA_TYPE => Ok(()),
        GLX_COLOR_INDEX_TYPE => Err(Bad::Match),
        _ => Err(Bad::Value),
    }
}

fn read_attributes(attributes: *const c_int) -> Result<Request, Bad> {
    const FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB
        | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB
        | GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB;
    let mut wanted = Request::new(Profile::Core);
    for (name, value) in pairs(attributes, 0) {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => wanted.version[0] = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => wanted.version[1] = value,
            (GLX_CONTEXT_FLAGS_ARB, _) if value & !FLAGS == 0 => {
                wanted.is_debug = value & GLX_CONTEXT_DEBUG_BIT_ARB != 0;
                wanted.is_forward_compatible = value & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
                wanted.is_robust = value & GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB != 0;
            }
            (
                GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                GLX_NO_RESET_NOTIFICATION_ARB | GLX_LOSE_CONTEXT_ON_RESET_ARB,
            ) => wanted.notifies_reset = value == GLX_LOSE_CONTEXT_ON_RESET_ARB,
            (GLX_RENDER_TYPE, _) => check_render_type(value)?,
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB) => {
                wanted.profile = Profile::Core
            }
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => {
                wanted.profile = Profile::Compatibility
            }
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES2_PROFILE_BIT_EXT) => wanted.profile = Profile::Es,
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Bad::Profile),
            _ => return Err(Bad::Value),
        }
    }
    Ok(wanted)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateContext"))]
pub unsafe extern "C" fn glXCreateContext(
    display: *mut Display,
    visual: *mut XVisualInfo,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    request(display, Call::CreateContext, |display| {
        display.create_context(
            display.config_of_info(visual).ok_or(Bad::Value)?,
            share,
            ContextKind::default(),
        )
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateNewContext"))]
pub unsafe extern "C" fn glXCreateNewContext(
    display: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    request(display, Call::CreateNewContext, |display| {
        let config = display.config(config)?;
        check_render_type(render_type)?;
        display.create_context(config, share, ContextKind::default())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCreateContextAttribsARB"))]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    display: *mut Display,
    config: GLXFBConfig,
    share: GLXContext,
    _direct: Bool,
    attributes: *const c_int,
) -> GLXContext {
    request(display, Call::CreateContextAttribs, |display| {
        let config = display.config(config)?;
        let wanted = read_attributes(attributes)?;
        let kind = wanted.grant().map_err(|refusal| match refusal {
            _ if wanted.profile == Profile::Es => Bad::Profile,
            Refusal::Impossible => Bad::Match,
            Refusal::NotOffered => Bad::FBConfig,
        })?;
        display.create_context(config, share, kind)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXDestroyContext"))]
pub unsafe extern "C" fn glXDestroyContext(display: *mut Display, context: GLXContext) {
    request(display, Call::DestroyContext, |display| {
        if !context.is_null() {
            let context = display.context(context)?;
            display.search(|owner| {
                owner.contexts.lock().extract_if(.., |other| Arc::ptr_eq(other, &context)).next()
            });
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXMakeContextCurrent"))]
pub unsafe extern "C" fn glXMakeContextCurrent(
    display: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    let names = [draw, read];
    if context.is_null() && names == [0; 2] {
        // Needs no display, and programs pass one that they have closed.
        guard(|| current().map(|_| binding::release()));
        return 1;
    }
    request(display, Call::MakeCurrent, |display| {
        if context.is_null() || (draw == 0) != (read == 0) {
            return Err(Bad::Match);
        }
        let context = display.context(context)?;
        if context.cell.is_current() {
            if current()
                .is_some_and(|current| current.names == names && Arc::ptr_eq(&current.display, display))
            {
                return Ok(1);
            }
            binding::with_context(Context::flush);
        }
        let drawables = (draw != 0)
            .then(|| {
                let first = display.drawable_to_bind(draw, &context.config)?;
                let second = if read == draw {
                    first.clone()
                } else {
                    display.drawable_to_bind(read, &context.config)?
                };
                Ok([first, second])
            })
            .transpose()?;
        let [draw, read] = [0, 1].map(|role| Some(drawables.as_ref()?[role].surface.clone()));
        let current = Current { display: display.clone(), context, names, drawables };
        binding::bind(current, draw, read).map(|()| 1).map_err(|_| Bad::Access)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXCopyContext"))]
pub unsafe extern "C" fn glXCopyContext(
    display: *mut Display,
    source: GLXContext,
    target: GLXContext,
    mask: c_ulong,
) {
    request(display, Call::CopyContext, |display| {
        let (source, target) = (display.context(source)?, display.context(target)?);
        if target.cell.is_current() {
            return Err(Bad::Access);
        }
        if Arc::ptr_eq(&source, &target) {
            return Ok(());
        }
        let copy = |source: &mut Context| {
            let _ = source.flush();
            target.cell.lend(|target| target.copy_attributes(source, mask as GLbitfield))
        };
        source.cell.lend(copy).flatten().map_err(|_| Bad::Access)
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXIsDirect"))]
pub unsafe extern "C" fn glXIsDirect(display: *mut Display, context: GLXContext) -> Bool {
    request(display, Call::IsDirect, |display| {
        if context.is_null() { Ok(0) } else { display.context(context).map(|_| 1) }
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXQueryContext"))]
pub unsafe extern "C" fn glXQueryContext(
    display: *mut Display,
    context: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    request(display, Call::QueryContext, |display| {
        let config = &display.context(context)?.config;
        let found = match attribute {
            GLX_FBCONFIG_ID => config.id,
            GLX_RENDER_TYPE => GLX_RGBA_TYPE,
            GLX_SCREEN => config.visual.screen,
            GLX_VISUAL_ID => config.visual.id as c_int,
            _ => return Ok(Some(GLX_BAD_ATTRIBUTE)),
        };
        store(value, found);
        Ok(Some(0))
    })
    .unwrap_or(GLX_BAD_CONTEXT)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetCurrentContext"))]
pub unsafe extern "C" fn glXGetCurrentContext() -> GLXContext {
    current().map(|current| handle_of(&current.context)).unwrap_or_default()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetCurrentDrawable"))]
pub unsafe extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    current().map_or(0, |current| current.names[0])
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetCurrentReadDrawable"))]
pub unsafe extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    current().map_or(0, |current| current.names[1])
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetCurrentDisplay"))]
pub unsafe extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    let connection = current().map(|current| current.display.connection.clone());
    connection
        .filter(|connection| connection.is_open())
        .map(|connection| connection.display())
        .unwrap_or_default()
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXWaitGL"))]
pub unsafe extern "C" fn glXWaitGL() {
    guard(|| current()?.drawables.map(|[draw, _]| binding::wait_for_gl(&draw.surface)));
    after_waiting();
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXWaitX"))]
pub unsafe extern "C" fn glXWaitX() {
    guard(|| current()?.drawables.map(|[draw, _]| binding::wait_for_window_system(&draw.surface)));
    after_waiting();
}
