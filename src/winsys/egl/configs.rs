//! Configs.

use std::cmp::Reverse;

use super::display::session;
use super::session::Session;
use super::*;
use crate::format::TexelFormat;
use crate::framebuffer::{MAX_SIZE, SurfaceFormat};
use crate::winsys::config::{
    Match, RGB8, RGB565, RGBA8, Sizes, Wishes, colors_at_depth, formats, with_float_depth,
};
use crate::winsys::store;
use crate::winsys::x11::XVisualInfo;

const COLOR_SIZES: [EGLint; 4] = [EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE];

pub(super) const MAX_SWAP_INTERVAL: EGLint = 1;

/// EGL 1.5 table 3.4.
const DEFAULT_WISHES: &[(EGLint, Match, EGLint)] = &[
    (EGL_CONFIG_ID, Match::Exact, EGL_DONT_CARE),
    (EGL_BUFFER_SIZE, Match::AtLeast, 0),
    (EGL_RED_SIZE, Match::AtLeast, 0),
    (EGL_GREEN_SIZE, Match::AtLeast, 0),
    (EGL_BLUE_SIZE, Match::AtLeast, 0),
    (EGL_LUMINANCE_SIZE, Match::AtLeast, 0),
    (EGL_ALPHA_SIZE, Match::AtLeast, 0),
    (EGL_ALPHA_MASK_SIZE, Match::AtLeast, 0),
    (EGL_BIND_TO_TEXTURE_RGB, Match::Exact, EGL_DONT_CARE),
    (EGL_BIND_TO_TEXTURE_RGBA, Match::Exact, EGL_DONT_CARE),
    (EGL_COLOR_BUFFER_TYPE, Match::Exact, EGL_RGB_BUFFER),
    (EGL_CONFIG_CAVEAT, Match::Exact, EGL_DONT_CARE),
    (EGL_CONFORMANT, Match::Mask, 0),
    (EGL_DEPTH_SIZE, Match::AtLeast, 0),
    (EGL_LEVEL, Match::Exact, 0),
    (EGL_MATCH_NATIVE_PIXMAP, Match::Ignored, EGL_NONE),
    (EGL_MAX_PBUFFER_WIDTH, Match::Ignored, 0),
    (EGL_MAX_PBUFFER_HEIGHT, Match::Ignored, 0),
    (EGL_MAX_PBUFFER_PIXELS, Match::Ignored, 0),
    (EGL_MAX_SWAP_INTERVAL, Match::Exact, EGL_DONT_CARE),
    (EGL_MIN_SWAP_INTERVAL, Match::Exact, EGL_DONT_CARE),
    (EGL_NATIVE_RENDERABLE, Match::Exact, EGL_DONT_CARE),
    (EGL_NATIVE_VISUAL_ID, Match::Ignored, 0),
    (EGL_NATIVE_VISUAL_TYPE, Match::Exact, EGL_DONT_CARE),
    // The table says ES 1, which is absent. Programs leave it so, as most drivers' configs serve every interface.
    (EGL_RENDERABLE_TYPE, Match::Mask, 0),
    (EGL_SAMPLE_BUFFERS, Match::AtLeast, 0),
    (EGL_SAMPLES, Match::AtLeast, 0),
    (EGL_STENCIL_SIZE, Match::AtLeast, 0),
    (EGL_SURFACE_TYPE, Match::Mask, EGL_WINDOW_BIT),
    (EGL_TRANSPARENT_TYPE, Match::Exact, EGL_NONE),
    (EGL_TRANSPARENT_RED_VALUE, Match::Ignored, 0),
    (EGL_TRANSPARENT_GREEN_VALUE, Match::Ignored, 0),
    (EGL_TRANSPARENT_BLUE_VALUE, Match::Ignored, 0),
];

#[derive(Clone, Copy)]
pub(super) struct Config {
    pub id: EGLint,
    pub format: SurfaceFormat,
    /// On X11.
    pub visual: Option<XVisualInfo>,
    has_windows: bool,
}

/// Each combination of buffers that EGL can describe, those with 32 bits of depth last.
fn formats_with(colors: &[TexelFormat]) -> Vec<SurfaceFormat> {
    let common = formats(colors).into_iter().filter(|format| format.double_buffered && !format.has_accum);
    common.clone().chain(common.filter_map(with_float_depth)).collect()
}

/// `visuals` are those of an X screen, the default one first.
pub(super) fn display_configs(visuals: &[XVisualInfo], is_wayland: bool) -> Vec<Config> {
    let default = visuals.first().copied();
    let colors = match default {
        // The smallest buffer sorts first, and nobody wants 16 bits on a better screen.
        Some(visual) if visual.depth > 16 => colors_at_depth(visual.depth),
        _ if is_wayland => &[RGBA8, RGB8],
        _ => &[RGBA8, RGB8, RGB565],
    };
    let mut pairs: Vec<_> = formats_with(colors).into_iter().map(|format| (format, default)).collect();
    // A compositor blends these windows by their alpha, so they come last, for programs that look for them.
    if let Some(translucent) = visuals.iter().find(|visual| visual.depth == 32)
        && visuals[0].depth != 32
    {
        pairs.extend(formats_with(&[RGBA8]).into_iter().map(|format| (format, Some(*translucent))));
    }
    let has_windows = is_wayland || default.is_some();
    pairs
        .into_iter()
        .zip(1..)
        .map(|((format, visual), id)| Config { id, format, visual, has_windows })
        .collect()
}

/// Whether an attribute of `eglChooseConfig` can have this value.
fn is_in_range(name: EGLint, value: EGLint) -> bool {
    match name {
        _ if value == EGL_DONT_CARE => true,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => {
            matches!(value, EGL_FALSE | EGL_TRUE)
        }
        EGL_COLOR_BUFFER_TYPE => matches!(value, EGL_RGB_BUFFER | EGL_LUMINANCE_BUFFER),
        EGL_CONFIG_CAVEAT => matches!(value, EGL_NONE | EGL_SLOW_CONFIG | EGL_NON_CONFORMANT_CONFIG),
        EGL_TRANSPARENT_TYPE => matches!(value, EGL_NONE | EGL_TRANSPARENT_RGB),
        _ => true,
    }
}

impl Config {
    fn attribute(&self, name: EGLint) -> Option<EGLint> {
        let sizes = Sizes::of(self.format);
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_BUFFER_SIZE => sizes.buffer,
            EGL_ALPHA_SIZE..=EGL_RED_SIZE => sizes.color[(EGL_RED_SIZE - name) as usize],
            EGL_DEPTH_SIZE => sizes.depth,
            EGL_STENCIL_SIZE => sizes.stencil,
            EGL_SAMPLE_BUFFERS => sizes.sample_buffers,
            EGL_SAMPLES => sizes.samples,
            EGL_LUMINANCE_SIZE | EGL_ALPHA_MASK_SIZE | EGL_LEVEL | EGL_MIN_SWAP_INTERVAL => 0,
            EGL_TRANSPARENT_BLUE_VALUE..=EGL_TRANSPARENT_RED_VALUE => 0,
            EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA => 1,
            EGL_MAX_SWAP_INTERVAL => MAX_SWAP_INTERVAL,
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
            EGL_CONFORMANT | EGL_RENDERABLE_TYPE => EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT,
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as EGLint,
            EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as EGLint,
            EGL_NATIVE_RENDERABLE => self.visual.is_some().into(),
            EGL_NATIVE_VISUAL_ID => self.visual.map_or(0, |visual| visual.id as EGLint),
            EGL_NATIVE_VISUAL_TYPE => self.visual.map_or(EGL_NONE, |visual| visual.class),
            EGL_SURFACE_TYPE => {
                let native = self.visual.map_or(0, |_| EGL_PIXMAP_BIT)
                    + EGLint::from(self.has_windows) * EGL_WINDOW_BIT;
                native | EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT
            }
            _ => return None,
        })
    }

    fn handle(&self) -> EGLConfig {
        std::ptr::without_provenance_mut(self.id as usize)
    }
}

impl Session {
    pub fn config(&self, handle: EGLConfig) -> EglResult<Config> {
        self.configs.iter().find(|config| config.handle() == handle).copied().ok_or(EGL_BAD_CONFIG)
    }

    /// The configs that meet the wishes, best first (EGL 1.5 §3.4.1).
    fn choose(&self, asked: impl Attributes) -> EglResult<Vec<Config>> {
        let mut wishes = Wishes::new(DEFAULT_WISHES);
        for (name, value) in asked {
            require(is_in_range(name, value), EGL_BAD_ATTRIBUTE)?;
            wishes.set(name, value).ok_or(EGL_BAD_ATTRIBUTE)?;
        }
        let pixmap = Some(wishes.get(EGL_MATCH_NATIVE_PIXMAP)).filter(|pixmap| *pixmap != EGL_NONE);
        let depth_of = |pixmap| {
            Some(self.x11.as_ref()?.connection.geometry(pixmap as EGLNativePixmapType)?.depth.into())
        };
        let depth = pixmap.map(|pixmap| depth_of(pixmap).ok_or(EGL_BAD_NATIVE_PIXMAP)).transpose()?;
        let mut configs = self.configs.clone();
        configs.retain(|config| {
            wishes.are_met(EGL_CONFIG_ID, |name| config.attribute(name))
                && (depth.is_none() || depth == config.visual.map(|visual| visual.depth))
        });
        configs.sort_by_key(|config| {
            let sizes = Sizes::of(config.format);
            (
                Reverse(wishes.wanted_bits(COLOR_SIZES, sizes.color)),
                sizes.buffer,
                sizes.samples,
                sizes.depth,
                sizes.stencil,
            )
        });
        Ok(configs)
    }
}

fn give(found: &[Config], configs: *mut EGLConfig, capacity: EGLint, count: *mut EGLint) -> EglResult {
    let given = if configs.is_null() { found.len() } else { found.len().min(capacity.max(0) as usize) };
    output(count, given as EGLint)?;
    for (index, config) in found[..given].iter().enumerate().filter(|_| !configs.is_null()) {
        store(configs.wrapping_add(index), config.handle());
    }
    Ok(())
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetConfigs"))]
pub unsafe extern "C" fn eglGetConfigs(
    display: EGLDisplay,
    configs: *mut EGLConfig,
    capacity: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    attempt(|| give(&session(display)?.configs, configs, capacity, count))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglChooseConfig"))]
pub unsafe extern "C" fn eglChooseConfig(
    display: EGLDisplay,
    list: *const EGLint,
    configs: *mut EGLConfig,
    capacity: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    attempt(|| give(&session(display)?.choose(attributes(list))?, configs, capacity, count))
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_eglGetConfigAttrib"))]
pub unsafe extern "C" fn eglGetConfigAttrib(
    display: EGLDisplay,
    config: EGLConfig,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    attempt(|| output(value, session(display)?.config(config)?.attribute(name).ok_or(EGL_BAD_ATTRIBUTE)?))
}
