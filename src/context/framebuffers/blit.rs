//! `glBlitFramebuffer` (`ARB_framebuffer_object`).

use std::ops::Range;
use std::sync::Arc;

use super::{Buffer, Role, View};
use crate::context::Context;
use crate::context::pixels::pairs;
use crate::feature::Feature;
use crate::format::{Conversion, Storage};
use crate::framebuffer::{Canvas, Pixels, Rect, SAMPLES, spare_row};
use crate::gl::*;
use crate::host::OutOfMemory;
use crate::pixel::{Stretch, Tap, Transfer};
use crate::render::{Clear, Start};
use crate::simd::Vec4;

/// How one axis of the destination maps onto the source.
struct Axis {
    written: Range<i32>,
    read: Range<i32>,
    /// By destination, counting from the start of `read`.
    taps: Vec<Tap>,
}

impl Axis {
    /// `readable` and `writable` are the limits of the two framebuffers.
    fn new(
        from: [GLint; 2],
        to: [GLint; 2],
        readable: i32,
        writable: Range<i32>,
        linear: bool,
    ) -> Option<Self> {
        let [from0, from1] = from.map(f64::from);
        let [to0, to1] = to.map(f64::from);
        let source = |at: i32| from0 + (f64::from(at) + 0.5 - to0) * (from1 - from0) / (to1 - to0);
        let wanted = to[0].min(to[1]).max(writable.start)..to[0].max(to[1]).min(writable.end);
        let mut inside =
            wanted.filter(|at| from[0] != from[1] && (0.0..f64::from(readable)).contains(&source(*at)));
        let first = inside.next()?;
        let written = first..inside.next_back().unwrap_or(first) + 1;
        let tap = |at: i32| {
            let position = if linear { (source(at) - 0.5).max(0.0) } else { libm::floor(source(at)) };
            let lower = position as usize;
            (
                [lower, (lower + usize::from(linear)).min(readable as usize - 1)],
                ((position - lower as f64) * 256.0 + 0.5) as u32,
            )
        };
        let mut taps: Vec<Tap> = written.clone().map(tap).collect();
        let (low, high) =
            taps.iter().fold((usize::MAX, 0), |(low, high), ([a, b], _)| (low.min(*a), high.max(*b)));
        taps.iter_mut().for_each(|(places, _)| *places = places.map(|place| place - low));
        Some(Self { written, read: low as i32..high as i32 + 1, taps })
    }

    fn is_one_to_one(&self) -> bool {
        self.taps.iter().enumerate().all(|(index, tap)| *tap == ([index; 2], 0))
    }
}

fn copy(
    from: &Canvas,
    targets: &[Canvas],
    [across, up]: &[Axis; 2],
    linear: bool,
) -> Result<(), OutOfMemory> {
    let rect = |x: &Range<i32>, y: &Range<i32>| Rect { x0: x.start, y0: y.start, x1: x.end, y1: y.end };
    let read = rect(&across.read, &up.read);
    let written = rect(&across.written, &up.written);
    let stretch = (linear || !across.is_one_to_one()).then(|| Stretch::new(&across.taps));
    let own = from.format;
    let transfer = Transfer::default();
    let fill = |pixels: &Pixels, number: usize, row: &mut [u8]| {
        let ([lower, upper], weight) = up.taps[number];
        let [first, second] = &mut [Vec::new(), Vec::new()];
        let Some(stretch) = &stretch else { return pixels.copy_row([0, lower], row) };
        let lower = pixels.row(lower, read.width(), first);
        if !linear {
            return stretch.nearest(own.bytes(), lower, row);
        }
        let rows = [lower, pixels.row(upper, read.width(), second)];
        if own.is_argb() && own.storage != Storage::Srgb8 {
            return stretch.linear(rows, weight, row);
        }
        let mut colors = vec![Vec4::default(); written.width()];
        stretch.linear_floats(own.encoding(), rows, weight, &mut colors);
        own.encoding().encode_row(&colors, row);
    };
    let write = |pixels: &Pixels, sample: Option<usize>, target: &Canvas| {
        target.write(written, Clear::ALL, sample, |number, row| {
            if target.format == own || own.is_argb() && target.format.encoding() == own.encoding() {
                return fill(pixels, number, row);
            }
            if own.is_argb() && target.format.storage == own.storage && target.format.is_argb() {
                let set_bits = target.format.set_bits();
                fill(pixels, number, row);
                let set = |word: &mut [u8; 4]| *word = (u32::from_ne_bytes(*word) | set_bits).to_ne_bytes();
                return row.as_chunks_mut().0.iter_mut().for_each(set);
            }
            let spare = &mut Vec::new();
            let texels = spare_row(spare, written.width() * own.bytes());
            fill(pixels, number, texels);
            match [own, target.format].iter().any(|format| format.storage == Storage::Srgb8) {
                true => Conversion {
                    swizzle: own.base.swizzle(),
                    ..Conversion::new(own.encoding(), target.format.encoding())
                }
                .run(texels, row),
                false => transfer.copy((texels, own), (row, target.format)),
            }
        })
    };
    let by_sample = from.multisampled && targets.iter().all(|target| target.multisampled);
    for sample in (0..if by_sample { SAMPLES } else { 1 }).map(|sample| by_sample.then_some(sample)) {
        let write_all = |pixels: &Pixels| targets.iter().for_each(|target| write(pixels, sample, target));
        match targets.iter().any(|target| from.shares_plane_with(target)) {
            true => write_all(&from.read(read, sample)?),
            false => from.with_pixels(read, sample, write_all),
        }
    }
    Ok(())
}

/// OpenGL ES only resolves in place, and never blits a buffer to itself.
fn check_es_pair(from: &Buffer, to: &Buffer, is_in_place: bool) -> GlResult {
    require(!from.is_same(to), invalid_operation("the source and the destination are one buffer"))?;
    let has_same_format = from.format == to.format
        && pairs::named_bits(from.internal_format()) == pairs::named_bits(to.internal_format());
    require(
        !from.multisampled || is_in_place && has_same_format,
        invalid_operation("OpenGL ES resolves only to the same format and rectangle"),
    )
}

impl Context {
    pub fn blit_framebuffer(
        &mut self,
        from: [[GLint; 2]; 2],
        to: [[GLint; 2]; 2],
        mask: GLbitfield,
        filter: GLenum,
    ) -> GlResult {
        let linear =
            is_second(filter, [GL_NEAREST, GL_LINEAR], "filter is neither GL_NEAREST nor GL_LINEAR")?;
        require(
            mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) == 0,
            invalid_value("mask has a bit that names no buffer"),
        )?;
        require(
            !linear || mask & !GL_COLOR_BUFFER_BIT == 0,
            invalid_operation("only colours can be filtered"),
        )?;
        let mut source = self.view(Role::Read)?;
        let mut target = self.view(Role::Draw)?;
        for buffer in source.colors.iter_mut().chain(&mut target.colors).flatten() {
            buffer.format = self.as_drawn(buffer.format);
        }
        self.check_blit_formats(&source, &target, mask, linear)?;
        let scales = from.map(|[a, b]| a.abs_diff(b)) != to.map(|[a, b]| a.abs_diff(b));
        require(
            !scales || !(source.multisampled || target.multisampled),
            invalid_operation("a multisampled buffer cannot be scaled"),
        )?;
        let parts: [(_, _, Vec<_>); 3] = [
            (GL_COLOR_BUFFER_BIT, &source.colors[0], target.colors.iter().flatten().collect()),
            (GL_DEPTH_BUFFER_BIT, &source.depth, target.depth.iter().collect()),
            (GL_STENCIL_BUFFER_BIT, &source.stencil, target.stencil.iter().collect()),
        ];
        let copies: Vec<_> = parts
            .into_iter()
            .filter(|(bit, _, targets)| mask & bit != 0 && !targets.is_empty())
            .filter_map(|(_, buffer, targets)| Some((buffer.as_ref()?, targets)))
            .collect();
        if !self.has(Feature::ConvertingBlits) {
            require(!target.multisampled, invalid_operation("the draw framebuffer is multisampled"))?;
            for (buffer, targets) in &copies {
                targets.iter().try_for_each(|target| check_es_pair(buffer, target, from == to))?;
            }
        }
        if self.queries.skips_drawing() {
            return Ok(());
        }
        self.adopt_framebuffer()?;
        let area = self.drawable_area();
        let linear = linear && scales;
        let across = Axis::new(from[0], to[0], source.bounds.x1, area.x0..area.x1, linear);
        let (Some(across), Some(up)) =
            (across, Axis::new(from[1], to[1], source.bounds.y1, area.y0..area.y1, linear))
        else {
            return Ok(());
        };
        let axes = Arc::new([across, up]);
        copies.iter().try_for_each(|(from, targets)| self.queue_blit(from, targets, axes.clone(), linear))
    }

    fn queue_blit(
        &mut self,
        from: &Buffer,
        targets: &[&Buffer],
        axes: Arc<[Axis; 2]>,
        linear: bool,
    ) -> GlResult {
        let passes = &mut self.drawing.passes;
        let from = from.canvas(passes, false, Start::AnyThread)?;
        let targets: Vec<_> = targets
            .iter()
            .map(|target| target.canvas(passes, true, Start::AnyThread))
            .collect::<GlResult<_>>()?;
        let mut claims = from.claims(false);
        targets.iter().for_each(|target| target.claim(true, &mut claims));
        let bytes = axes.iter().map(|axis| size_of_val(&axis.taps[..])).sum();
        passes.queue(&claims, bytes, move || copy(&from, &targets, &axes, linear));
        Ok(())
    }

    fn check_blit_formats(&self, source: &View, target: &View, mask: GLbitfield, linear: bool) -> GlResult {
        // In OpenGL ES a stencil buffer is one image with its depths.
        let matched = GL_DEPTH_BUFFER_BIT
            | if self.has(Feature::SeparateStencilImages) { 0 } else { GL_STENCIL_BUFFER_BIT };
        let depths = source.depth.as_ref().zip(target.depth.as_ref()).filter(|_| mask & matched != 0);
        require(
            depths.is_none_or(|(from, to)| from.format == to.format),
            invalid_operation("the depth buffers' formats differ"),
        )?;
        if let Some(from) = source.colors[0].as_ref().filter(|_| mask & GL_COLOR_BUFFER_BIT != 0) {
            let kind = |buffer: &Buffer| buffer.format.is_integer().then(|| buffer.format.encoding().number);
            require(
                target.colors.iter().flatten().all(|to| kind(to) == kind(from)),
                invalid_operation("only integers of one kind can be copied to integers"),
            )?;
            require(!linear || kind(from).is_none(), invalid_operation("integers cannot be filtered"))?;
        }
        Ok(())
    }
}
