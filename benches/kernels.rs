//! The hot kernels, each on its own. `FERROGL_SIMD` and `FERROGL_THREADS` apply.

use std::hint::black_box;
use std::sync::Arc;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use ferrogl::context::Context;
use ferrogl::format::TexelFormat;
use ferrogl::framebuffer::Rect;
use ferrogl::framebuffer::{Colors, Surface, SurfaceFormat};
use ferrogl::geometry::state::Mode;
use ferrogl::gl::*;
use ferrogl::shader::attribute;
use ferrogl::simd::{BATCH, Kernel, LANES, Lanes, Level, Register, dispatch};
use ferrogl::texture::{Filter, InternalFormat, Request, SamplerScratch, Shape, Target, Texture, sample};

const SIDE: usize = 512;

struct Sample<'a>(&'a Texture, &'a [Register; 2], &'a mut SamplerScratch, &'a mut Colors);

impl Kernel for Sample<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self(texture, coordinates, scratch, colors) = self;
        sample::<S>(texture, &Request { live: &[u16::MAX; BATCH], coordinates, bias: 0.0 }, scratch, colors);
    }
}

fn texture(side: usize, mipmap: Option<Filter>) -> Texture {
    let format = InternalFormat { name: GL_RGBA8, texel: TexelFormat::RGBA8, compression: None };
    let mut texture = Texture::new(Target::D2);
    let image = texture.new_image(0, Shape::new(format, [side, side, 1])).unwrap();
    let mut edit = image.edit();
    let texels = edit.texels.rows_mut(0, Rect::of_size(side, side), true).into_iter().flatten();
    (0u32..).zip(texels).for_each(|(index, texel)| *texel = index.wrapping_mul(0x9e37_79b9));
    drop(edit);
    (texture.parameters.minify, texture.parameters.mipmap) = (Filter::Linear, mipmap);
    texture.images[0][0] = Some(image);
    texture.prepare_mipmaps(0).unwrap().unwrap().fill().unwrap();
    texture.update_completeness();
    texture
}

fn sampling(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("sampling");
    group.throughput(Throughput::Elements((BATCH * LANES) as u64));
    let (mut scratch, mut colors) = (bytemuck::zeroed_box(), bytemuck::zeroed_box());
    for (name, side, mipmap) in
        [("bilinear", 256, None), ("bilinear, large", 1024, None), ("trilinear", 256, Some(Filter::Linear))]
    {
        // A row of quads, at a texel and a half a pixel.
        let pixel = |axis: usize, lane: usize| [lane / 4 * 2 + lane % 2, lane / 2 % 2][axis] + 3;
        let coordinates = [0, 1].map(|axis| {
            std::array::from_fn(|vector| {
                Lanes(std::array::from_fn(|lane| {
                    (pixel(axis, vector * LANES + lane) as f32 * 1.5 / side as f32).to_bits()
                }))
            })
        });
        let texture = texture(side, mipmap);
        group.bench_function(name, |bencher| {
            bencher.iter(|| dispatch(Sample(&texture, black_box(&coordinates), &mut scratch, &mut colors)))
        });
    }
}

fn context(capabilities: &[GLenum]) -> Box<Context> {
    let format = SurfaceFormat {
        color: TexelFormat::RGBA8,
        double_buffered: false,
        depth: Some(TexelFormat::DEPTH24),
        has_stencil: true,
        has_accum: false,
        multisampled: false,
    };
    let (mut gl, surface) =
        (Context::new(Arc::default(), Default::default()), Surface::new(format, [SIDE; 2], None).unwrap());
    gl.attach_surfaces(Some(surface.clone()), Some(surface));
    capabilities.iter().for_each(|capability| gl.enable(*capability, true).unwrap());
    gl
}

/// Covers the framebuffer with `cells` by `cells` shaded quads.
fn draw_grid(gl: &mut Context, cells: usize) -> GlResult {
    gl.clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)?;
    for row in 0..cells {
        gl.begin(Mode::QuadStrip)?;
        for corner in 0..2 * (cells + 1) {
            let [x, y] = [corner / 2, row + corner % 2].map(|step| step as f32 / cells as f32);
            gl.attribute(attribute::COLOR, [x, y, 0.5, 0.5]);
            gl.vertex([2.0 * x - 1.0, 2.0 * y - 1.0, 0.0, 1.0]);
        }
        gl.end()?;
    }
    gl.finish_drawing()
}

fn drawing(criterion: &mut Criterion) {
    let cases: [(&str, &[GLenum], usize); 5] = [
        ("large triangles", &[GL_DEPTH_TEST], 1),
        ("large triangles, stencil", &[GL_DEPTH_TEST, GL_STENCIL_TEST], 1),
        ("large triangles, fog", &[GL_DEPTH_TEST, GL_FOG], 1),
        ("small triangles", &[GL_DEPTH_TEST], 200),
        ("small triangles, lit", &[GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL], 200),
    ];
    let mut group = criterion.benchmark_group("drawing");
    for (name, capabilities, cells) in cases {
        let mut gl = context(capabilities);
        group.throughput(Throughput::Elements(
            if cells == 1 { SIDE * SIDE } else { 2 * cells * cells } as u64
        ));
        group.bench_function(name, |bencher| bencher.iter(|| draw_grid(&mut gl, cells).unwrap()));
    }
}

criterion_group!(kernels, sampling, drawing);
criterion_main!(kernels);
