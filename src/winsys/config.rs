//! The surface formats on offer, and their sizes in bits.

use crate::format::{BaseFormat, Storage, TexelFormat};
use crate::framebuffer::{SAMPLES, SurfaceFormat};

pub const RGBA8: TexelFormat = TexelFormat::RGBA8;
pub const RGB8: TexelFormat = TexelFormat::RGB8;
pub const RGB565: TexelFormat = TexelFormat::RGB565;
pub const RGB10_A2: TexelFormat = TexelFormat { base: BaseFormat::Rgba, storage: Storage::Rgb10A2 };
pub const RGB10: TexelFormat = TexelFormat { base: BaseFormat::Rgb, storage: Storage::Rgb10A2 };

/// The colours on offer for an X visual of this depth. Where a request leaves a tie, the first one wins.
pub fn colors_at_depth(depth: i32) -> &'static [TexelFormat] {
    match depth {
        ..=16 => &[RGB565],
        30 => &[RGBA8, RGB8, RGB10_A2, RGB10],
        _ => &[RGBA8, RGB8],
    }
}

/// Every format with these colours: the most useful first, the multisampled ones last.
pub fn formats(colors: &[TexelFormat]) -> Vec<SurfaceFormat> {
    let mut formats = Vec::new();
    for (multisampled, has_accum) in [(false, false), (false, true), (true, false), (true, true)] {
        for &color in colors {
            for double_buffered in [true, false] {
                formats.extend([(true, true), (true, false), (false, false)].map(
                    |(has_depth, has_stencil)| SurfaceFormat {
                        color,
                        double_buffered,
                        depth: has_depth.then_some(TexelFormat::DEPTH24),
                        has_stencil,
                        has_accum,
                        multisampled,
                    },
                ));
            }
        }
    }
    formats
}

/// The same buffers, with colours that `GL_FRAMEBUFFER_SRGB` encodes, if they can be.
pub fn with_srgb(format: SurfaceFormat) -> Option<SurfaceFormat> {
    let color = TexelFormat { storage: Storage::Srgb8, ..format.color };
    (format.color.storage == Storage::Unorm8).then_some(SurfaceFormat { color, ..format })
}

/// The same buffers with 32 bits of depth, if they have depths.
pub fn with_float_depth(format: SurfaceFormat) -> Option<SurfaceFormat> {
    format.depth.map(|_| SurfaceFormat { depth: Some(TexelFormat::DEPTH32F), ..format })
}

/// What only programs that ask for it get: depths in floats, sRGB colours, or both.
pub fn special_formats(common: &[SurfaceFormat]) -> Vec<SurfaceFormat> {
    let deep = common.iter().copied().filter_map(with_float_depth);
    deep.clone().chain(common.iter().copied().chain(deep).filter_map(with_srgb)).collect()
}

pub struct Sizes {
    pub color: [i32; 4],
    pub buffer: i32,
    pub depth: i32,
    pub stencil: i32,
    pub accum: [i32; 4],
    pub sample_buffers: i32,
    pub samples: i32,
}

impl Sizes {
    pub fn of(format: SurfaceFormat) -> Self {
        let color = std::array::from_fn(|channel| i32::from(format.color.bits()[channel]));
        Self {
            color,
            buffer: color.iter().sum(),
            depth: format.depth.map_or(0, |depth| depth.bits()[4].into()),
            stencil: 8 * i32::from(format.has_stencil),
            accum: color.map(|bits| 16 * i32::from(format.has_accum && bits > 0)),
            sample_buffers: format.multisampled.into(),
            samples: SAMPLES as i32 * i32::from(format.multisampled),
        }
    }
}

/// How a config's attribute is compared with the value asked for.
#[derive(Clone, Copy)]
pub enum Match {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// What GLX and EGL both write for "any value".
pub const DONT_CARE: i32 = -1;

/// The attributes that configs are chosen by, each with its rule and the value asked for.
pub struct Wishes(Vec<(i32, Match, i32)>);

impl Wishes {
    pub fn new(defaults: &[(i32, Match, i32)]) -> Self {
        Self(defaults.to_vec())
    }

    /// `None` if there is no such attribute.
    pub fn set(&mut self, name: i32, value: i32) -> Option<()> {
        self.0.iter_mut().find(|wish| wish.0 == name).map(|wish| wish.2 = value)
    }

    pub fn get(&self, name: i32) -> i32 {
        self.0.iter().find(|wish| wish.0 == name).map_or(DONT_CARE, |wish| wish.2)
    }

    /// A config's identifier, if it is asked for, overrides all else.
    pub fn are_met(&self, identifier: i32, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        if self.get(identifier) != DONT_CARE {
            return attribute(identifier) == Some(self.get(identifier));
        }
        self.0.iter().filter(|wish| wish.2 != DONT_CARE).all(|&(name, rule, wanted)| {
            let value = attribute(name).unwrap_or(0);
            match rule {
                Match::Exact => value == wanted,
                Match::AtLeast => value >= wanted,
                Match::Mask => value & wanted == wanted,
                Match::Ignored => true,
            }
        })
    }

    /// The sum of the `sizes` whose `names` were asked for, by which larger configs sort first.
    pub fn wanted_bits(&self, names: [i32; 4], sizes: [i32; 4]) -> i32 {
        names.into_iter().zip(sizes).filter(|(name, _)| self.get(*name) > 0).map(|(_, bits)| bits).sum()
    }
}
