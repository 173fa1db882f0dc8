//! Saves a frame's buffers as PNG files.

use std::error::Error;
use std::fs::File;
use std::io::BufWriter;

use crate::format::{DEPTH_MAX, TexelFormat};
use crate::fragment::Overdraw;
use crate::framebuffer::Rect;
use crate::framebuffer::{ColorBuffer, Surface};
use crate::host::{OutOfMemory, View, say, settings};

/// For small counts: black, blue, cyan, green, yellow, orange, red, magenta, then white for the rest.
const COUNT_COLORS: [u32; 9] =
    [0x00_0000, 0x00_00ff, 0x00_ffff, 0x00_ff00, 0xff_ff00, 0xff_8000, 0xff_0000, 0xff_00ff, 0xff_ffff];
/// The grey of the farthest thing drawn, which must stand out from the black of the far plane.
const DARKEST_DEPTH: u64 = 48;

fn color_of_count(count: u32) -> u32 {
    COUNT_COLORS[(count as usize).min(COUNT_COLORS.len() - 1)]
}

/// Near is white. The greys are stretched over the depths that occur, which perspective crowds together.
fn shade_depths(depths: &mut [u32]) {
    let drawn = || depths.iter().copied().filter(|depth| *depth < DEPTH_MAX);
    let nearest = drawn().min().unwrap_or(0);
    let farthest = drawn().max().unwrap_or(0);
    for depth in depths {
        let dimming =
            u64::from(*depth - nearest) * (255 - DARKEST_DEPTH) / u64::from(farthest - nearest).max(1);
        *depth = if *depth < DEPTH_MAX { (255 - dimming as u32) * 0x01_0101 } else { 0 };
    }
}

/// From the bottom row up; `None` if the surface has no such buffer.
fn pixels(
    view: View,
    surface: &mut Surface,
    buffer: ColorBuffer,
    overdraw: Option<&Overdraw>,
) -> Result<Option<Vec<u32>>, OutOfMemory> {
    let format = surface.format.depth.unwrap_or(TexelFormat::DEPTH24);
    let bounds = Rect::of_size(surface.width, surface.height);
    let as_24_bits = |word| TexelFormat::DEPTH24.pack_depth(format.unpack_depth(word));
    let mut pixels = match view {
        View::Color | View::Overdraw => Some(surface.colors(buffer)?),
        View::Depth => {
            let words =
                surface.depth.as_ref().map(|plane| plane.when_written().read(0, bounds)).transpose()?;
            words.map(|words| words.into_iter().map(as_24_bits).collect())
        }
        View::Stencil => {
            let bytes = surface
                .stencil
                .as_ref()
                .map(|plane| plane.when_written().read::<u8>(0, bounds))
                .transpose()?;
            bytes.map(|bytes| bytes.into_iter().map(u32::from).collect())
        }
    };
    let values = pixels.as_deref_mut().unwrap_or_default();
    match view {
        View::Color => {}
        View::Depth => shade_depths(values),
        View::Stencil => values.iter_mut().for_each(|value| *value = color_of_count(*value)),
        View::Overdraw => {
            for (index, value) in values.iter_mut().enumerate() {
                *value = color_of_count(
                    overdraw.map_or(0, |map| map.at(index % surface.width, index / surface.width)),
                );
            }
        }
    }
    Ok(pixels)
}

fn write_png(path: &str, width: usize, pixels: &[u32]) -> Result<(), Box<dyn Error>> {
    let rows = pixels.rchunks(width.max(1));
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width as u32, rows.len() as u32);
    encoder.set_color(png::ColorType::Rgb);
    bytes.try_reserve_exact(3 * pixels.len())?;
    rows.flatten().for_each(|pixel| bytes.extend(&pixel.to_be_bytes()[1..]));
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    Ok(writer.finish()?)
}

pub fn save(frame: u64, surface: &mut Surface, buffer: ColorBuffer, overdraw: Option<&Overdraw>) {
    let prefix = settings().save_prefix.as_deref().unwrap_or("frame");
    let views = &settings().saved_views;
    for &view in if views.is_empty() { &[View::Color] } else { &views[..] } {
        let suffix =
            if view == View::Color { String::new() } else { format!("-{}", View::NAMES[view as usize]) };
        let path = format!("{prefix}-{frame:04}{suffix}.png");
        let saved = match pixels(view, surface, buffer, overdraw) {
            Ok(Some(pixels)) => write_png(&path, surface.width, &pixels),
            Ok(None) => Err("the window has no such buffer".into()),
            Err(OutOfMemory) => Err("there is not enough memory".into()),
        };
        if let Err(error) = saved {
            say(&format!("cannot save {path}: {error}"));
        }
    }
}
