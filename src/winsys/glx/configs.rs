//! Visuals and FBConfigs.

use std::cmp::Reverse;
use std::ffi::c_int;
use std::sync::Arc;

use super::display::{Bad, Call, GlxDisplay, request};
use super::*;
use crate::framebuffer::{MAX_SIZE, SurfaceFormat};
use crate::winsys::config::{DONT_CARE, Match, Sizes, Wishes};
use crate::winsys::x11::{Connection, Display, XVisualInfo};
use crate::winsys::{items, pairs, store};

const COLOR_SIZES: [i32; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];
const ACCUM_SIZES: [i32; 4] =
    [GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE];

/// GLX 1.4 table 3.4.
const DEFAULT_WISHES: &[(i32, Match, i32)] = &[
    (GLX_FBCONFIG_ID, Match::Exact, DONT_CARE),
    (GLX_BUFFER_SIZE, Match::AtLeast, 0),
    (GLX_LEVEL, Match::Exact, 0),
    (GLX_DOUBLEBUFFER, Match::Exact, DONT_CARE),
    (GLX_STEREO, Match::Exact, 0),
    (GLX_AUX_BUFFERS, Match::AtLeast, 0),
    (GLX_RED_SIZE, Match::AtLeast, 0),
    (GLX_GREEN_SIZE, Match::AtLeast, 0),
    (GLX_BLUE_SIZE, Match::AtLeast, 0),
    (GLX_ALPHA_SIZE, Match::AtLeast, 0),
    (GLX_DEPTH_SIZE, Match::AtLeast, 0),
    (GLX_STENCIL_SIZE, Match::AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, Match::AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, Match::AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, Match::AtLeast, 0),
    (GLX_ACCUM_ALPHA_SIZE, Match::AtLeast, 0),
    (GLX_SAMPLE_BUFFERS, Match::AtLeast, 0),
    (GLX_SAMPLES, Match::AtLeast, 0),
    (GLX_RENDER_TYPE, Match::Mask, GLX_RGBA_BIT),
    (GLX_DRAWABLE_TYPE, Match::Mask, GLX_WINDOW_BIT),
    (GLX_X_RENDERABLE, Match::Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Match::Exact, DONT_CARE),
    (GLX_CONFIG_CAVEAT, Match::Exact, DONT_CARE),
    (GLX_TRANSPARENT_TYPE, Match::Exact, GLX_NONE),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, Match::AtLeast, 0),
];

pub struct Config {
    pub id: c_int,
    pub format: SurfaceFormat,
    pub visual: XVisualInfo,
    /// The visual is not of the screen's own depth, so it may be converted, or blended by its alpha.
    has_other_depth: bool,
}

pub fn screen_configs(connection: &Connection, visuals: &[XVisualInfo]) -> Vec<Arc<Config>> {
    let config = |(index, (visual, format)): (c_int, (XVisualInfo, _))| {
        let has_other_depth = visual.depth != visuals[0].depth;
        Arc::new(Config { id: (visual.screen << 16) + index, format, visual, has_other_depth })
    };
    (1..).zip(super::visuals::pair_up(connection, visuals)).map(config).collect()
}

impl Config {
    fn is_srgb(&self) -> bool {
        self.format.color != self.format.color.linear()
    }

    fn attribute(&self, name: c_int) -> Option<c_int> {
        let sizes = Sizes::of(self.format);
        Some(match name {
            GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE => 1,
            GLX_BUFFER_SIZE => sizes.buffer,
            GLX_DOUBLEBUFFER => self.format.double_buffered.into(),
            GLX_RED_SIZE..=GLX_ALPHA_SIZE => sizes.color[(name - GLX_RED_SIZE) as usize],
            GLX_DEPTH_SIZE => sizes.depth,
            GLX_STENCIL_SIZE => sizes.stencil,
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => sizes.accum[(name - GLX_ACCUM_RED_SIZE) as usize],
            GLX_SAMPLE_BUFFERS => sizes.sample_buffers,
            GLX_SAMPLES => sizes.samples,
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => self.is_srgb().into(),
            GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS => 0,
            GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
            GLX_VISUAL_ID => self.visual.id as c_int,
            GLX_SCREEN => self.visual.screen,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_FBCONFIG_ID => self.id,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE as c_int,
            GLX_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as c_int,
            _ => return None,
        })
    }

    /// Gives `Success` or `GLX_BAD_ATTRIBUTE`.
    fn query(&self, name: c_int, value: *mut c_int) -> c_int {
        self.attribute(name).map(|found| store(value, found)).map_or(GLX_BAD_ATTRIBUTE, |()| 0)
    }

    /// Made from the identifier, so that it is good on every connection to the server.
    pub fn handle(&self) -> GLXFBConfig {
        std::ptr::without_provenance_mut(self.id as usize)
    }
}

impl GlxDisplay {
    pub fn config(&self, handle: GLXFBConfig) -> Result<Arc<Config>, Bad> {
        self.configs.iter().find(|config| config.handle() == handle).cloned().ok_or(Bad::FBConfig)
    }

    pub fn config_of_visual(&self, id: XID) -> Option<Arc<Config>> {
        let own = || self.configs.iter().find(|config| config.visual.id == id).cloned();
        self.chosen.lock().get(&id).cloned().or_else(own)
    }

    pub fn config_of_info(&self, info: *const XVisualInfo) -> Option<Arc<Config>> {
        // SAFETY: the program passes null or a valid structure.
        self.config_of_visual(unsafe { info.as_ref() }?.id)
    }

    fn give_visual(&self, config: &Arc<Config>) -> *mut XVisualInfo {
        self.chosen.lock().insert(config.visual.id, config.clone());
        x_array(&[config.visual])
    }

    /// The configs that meet the wishes, best first (GLX 1.4 §3.3.3).
    fn choose(&self, screen: c_int, asked: impl IntoIterator<Item = (c_int, c_int)>) -> Vec<&Arc<Config>> {
        let mut wishes = Wishes::new(DEFAULT_WISHES);
        for (name, value) in asked {
            // Toolkits pass the attributes of absent extensions, and expect them to be ignored.
            wishes.set(
                name,
                if matches!(name, GLX_DOUBLEBUFFER | GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB) {
                    value.min(1)
                } else {
                    value
                },
            );
        }
        let fits = |config: &&Arc<Config>| {
            config.visual.screen == screen && wishes.are_met(GLX_FBCONFIG_ID, |name| config.attribute(name))
        };
        let mut configs: Vec<_> = self.configs.iter().filter(fits).collect();
        configs.sort_by_cached_key(|config| {
            let sizes = Sizes::of(config.format);
            let color = Reverse(wishes.wanted_bits(COLOR_SIZES, sizes.color));
            let accum = (Reverse(wishes.wanted_bits(ACCUM_SIZES, sizes.accum)), sizes.accum);
            let ancillary = (sizes.samples, sizes.depth, sizes.stencil, accum, config.is_srgb());
            (config.has_other_depth, color, sizes.buffer, config.format.double_buffered, ancillary)
        });
        configs
    }
}

fn give_configs<'a>(
    configs: impl IntoIterator<Item = &'a Arc<Config>>,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    let handles: Vec<_> = configs.into_iter().map(|config| config.handle()).collect();
    store(count, handles.len() as c_int);
    x_array(&handles)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXChooseVisual"))]
pub unsafe extern "C" fn glXChooseVisual(
    display: *mut Display,
    screen: c_int,
    attributes: *mut c_int,
) -> *mut XVisualInfo {
    request(display, Call::GetConfigs, |display| {
        let mut asked = vec![(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT), (GLX_DOUBLEBUFFER, 0)];
        let mut items = items(attributes.cast_const()).peekable();
        while let Some(name) = items.next().filter(|name| *name != 0) {
            asked.push(match name {
                GLX_RGBA => (GLX_RENDER_TYPE, GLX_RGBA_BIT),
                GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO => (name, 1),
                // The extension gives it no value here, but Mesa takes one, and so toolkits pass `True`.
                GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => {
                    (name, items.next_if(|next| matches!(*next, 1 | DONT_CARE)).unwrap_or(1))
                }
                _ => (name, items.next().unwrap_or(0)),
            });
        }
        Ok(display
            .choose(screen, asked)
            .first()
            .map(|config| display.give_visual(config))
            .unwrap_or_default())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetConfig"))]
pub unsafe extern "C" fn glXGetConfig(
    display: *mut Display,
    visual: *mut XVisualInfo,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    request(display, Call::GetConfigs, |display| {
        Ok(Some(match display.config_of_info(visual) {
            Some(config) => config.query(attribute, value),
            None if attribute == GLX_USE_GL => {
                store(value, 0);
                0
            }
            None => GLX_BAD_VISUAL,
        }))
    })
    .unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetFBConfigs"))]
pub unsafe extern "C" fn glXGetFBConfigs(
    display: *mut Display,
    screen: c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    store(count, 0);
    request(display, Call::GetConfigs, |display| {
        Ok(give_configs(display.configs.iter().filter(|config| config.visual.screen == screen), count))
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXChooseFBConfig"))]
pub unsafe extern "C" fn glXChooseFBConfig(
    display: *mut Display,
    screen: c_int,
    attributes: *const c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    store(count, 0);
    request(display, Call::GetConfigs, |display| {
        Ok(give_configs(display.choose(screen, pairs(attributes, 0)), count))
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetFBConfigAttrib"))]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    display: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    request(display, Call::GetConfigs, |display| {
        Ok(Some(display.config(config).map_or(GLX_BAD_VISUAL, |config| config.query(attribute, value))))
    })
    .unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetVisualFromFBConfig"))]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(
    display: *mut Display,
    config: GLXFBConfig,
) -> *mut XVisualInfo {
    request(display, Call::GetConfigs, |display| {
        Ok(display.config(config).map(|config| display.give_visual(&config)).unwrap_or_default())
    })
}

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXGetFBConfigFromVisualSGIX"))]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(
    display: *mut Display,
    visual: *mut XVisualInfo,
) -> GLXFBConfig {
    request(display, Call::GetConfigs, |display| {
        Ok(display.config_of_info(visual).map(|config| config.handle()).unwrap_or_default())
    })
}
