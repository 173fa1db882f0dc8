//! Which buffers each visual stands for.
//!
//! Visuals pass between programs: GTK leaves its choice on the root window, for programs on any OpenGL. So
//! where the server's own GLX describes a visual, it means the same here.

use crate::format::TexelFormat;
use crate::framebuffer::SurfaceFormat;
use crate::winsys::config::{RGB8, RGB10, RGB10_A2, RGBA8, colors_at_depth, formats, special_formats};
use crate::winsys::x11::{Connection, XID, XVisualInfo};

const GET_VISUAL_CONFIGS: u8 = 14;
/// Each visual in the reply starts with this many values in a fixed order. Names and values follow.
const FIXED_VALUES: usize = 18;

/// The nearest format to that of each visual that the server's GLX knows.
fn described(connection: &Connection, screen: i32) -> Option<Vec<(XID, SurfaceFormat)>> {
    let opcode = connection.extension("GLX")?.opcode;
    let reply = connection.query([opcode, GET_VISUAL_CONFIGS], &[screen as u32])?;
    let words: Vec<u32> = bytemuck::pod_collect_to_vec(&reply);
    let length = Some(words[3] as usize).filter(|length| *length >= FIXED_VALUES)?;
    let describe = |values: &[u32]| {
        let (fixed, named) = values.split_first_chunk::<FIXED_VALUES>()?;
        let [id, _, _, red, _, _, alpha, accum, _, _, _, double_buffered, _, _, depth, stencil, ..] = *fixed;
        let has_samples = |&[name, value]: &[u32; 2]| name == super::GLX_SAMPLES as u32 && value > 0;
        let format = SurfaceFormat {
            color: match (red, alpha) {
                (10, 0) => RGB10,
                (10, _) => RGB10_A2,
                (_, 0) => RGB8,
                _ => RGBA8,
            },
            double_buffered: double_buffered != 0,
            depth: (depth > 0 || stencil > 0).then_some(TexelFormat::DEPTH24),
            has_stencil: stencil > 0,
            has_accum: accum > 0,
            multisampled: named.as_chunks().0.iter().any(has_samples),
        };
        Some((id.into(), format))
    };
    words[8..].chunks_exact(length).map(describe).collect()
}

/// A format for every visual of the screen's depth and of depths 24 and 32, and a visual for every format.
/// The first of the `visuals` is the default one. A visual's first pair says what it stands for.
pub fn pair_up(connection: &Connection, visuals: &[XVisualInfo]) -> Vec<(XVisualInfo, SurfaceFormat)> {
    let Some(default) = visuals.first() else { return Vec::new() };
    let described = described(connection, default.screen).unwrap_or_default();
    let others = [24, 32].into_iter().filter(|depth| *depth != default.depth);
    let mut pairs = Vec::new();
    for depth in [default.depth].into_iter().chain(others) {
        let is_translucent = depth == 32 && default.depth != 32;
        let colors = if is_translucent { &[RGBA8] } else { colors_at_depth(depth) };
        let (visuals, all) = (visuals.iter().filter(|visual| visual.depth == depth), formats(colors));
        let Some(first) = visuals.clone().next() else { continue };
        let known = |visual: &XVisualInfo| {
            let (_, format) = *described.iter().find(|(id, _)| *id == visual.id)?;
            let color = if colors.contains(&format.color) { format.color } else { colors[0] };
            Some(SurfaceFormat { color, ..format })
        };
        let taken: Vec<_> = visuals.clone().filter_map(known).collect();
        let mut missing = all.iter().copied().filter(|format| !taken.contains(format));
        pairs.extend(
            visuals.map(|visual| (*visual, known(visual).or_else(|| missing.next()).unwrap_or(all[0]))),
        );
        pairs.extend(missing.chain(special_formats(&all)).map(|format| (*first, format)));
    }
    pairs
}
