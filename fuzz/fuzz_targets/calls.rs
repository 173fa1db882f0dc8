//! Runs a sequence of GL calls on a small OSMesa context. Any panic in the library is a crash.
#![no_main]

use std::ffi::c_void;
use std::ptr::{null, null_mut};
use std::sync::LazyLock;

use ferrogl::api::exports::*;
use ferrogl::gl::*;
use ferrogl::winsys::osmesa::{OSMesaCreateContextExt, OSMesaDestroyContext, OSMesaMakeCurrent};
use libfuzzer_sys::arbitrary::{Arbitrary, Unstructured};

/// More than a tile each way.
const SIDE: i32 = 72;
/// More than any call here may read or write, with counts and sizes below `SIDE`.
const MEMORY_WORDS: usize = 1 << 17;
const MOST_CALLS: usize = 200;

static DATA: LazyLock<Vec<f32>> =
    LazyLock::new(|| (0..MEMORY_WORDS).map(|index| (index * 37 % 101) as f32 / 40.0 - 1.25).collect());

/// Arguments that are mostly valid, and sometimes anything.
struct Arguments<'a>(Unstructured<'a>);

impl<'a> Arguments<'a> {
    fn any<T: Arbitrary<'a> + Default>(&mut self) -> T {
        self.0.arbitrary().unwrap_or_default()
    }

    fn below(&mut self, limit: u32) -> u32 {
        u32::from(self.any::<u8>()) % limit
    }

    fn mostly<T: Arbitrary<'a> + Default>(&mut self, usual: impl FnOnce(u8) -> T) -> T {
        match self.any::<u8>() {
            240.. => self.any(),
            byte => usual(byte),
        }
    }

    fn one_of(&mut self, choices: &[GLenum]) -> GLenum {
        self.mostly(|byte| choices[usize::from(byte) % choices.len()])
    }

    fn from(&mut self, first: GLenum, count: u32) -> GLenum {
        self.mostly(|byte| first + u32::from(byte) % count)
    }

    fn constant(&mut self) -> GLenum {
        self.any::<u16>().into()
    }

    fn int(&mut self) -> GLint {
        self.mostly(|byte| GLint::from(byte / 2) - 20)
    }

    /// For what sets how much memory or time a call takes.
    fn size(&mut self) -> GLsizei {
        self.below(SIDE as u32) as GLsizei - 1
    }

    fn float(&mut self) -> f32 {
        self.mostly(|byte| f32::from(byte) / 60.0 - 2.0)
    }

    fn double(&mut self) -> f64 {
        self.float().into()
    }

    fn floats(&mut self) -> [f32; 4] {
        std::array::from_fn(|_| self.float())
    }
}

/// Makes one of the calls, chosen by the input.
macro_rules! choose {
    ($arguments:ident; $($call:expr,)*) => {{
        let mut left = $arguments.below([$(stringify!($call)),*].len() as u32) + 1;
        $(left = left.wrapping_sub(1); if left == 0 { _ = $call; })*
    }};
}

#[rustfmt::skip]
const CAPABILITIES: &[GLenum] = &[
    GL_ALPHA_TEST, GL_AUTO_NORMAL, GL_BLEND, GL_CLIP_PLANE0, GL_CLIP_PLANE5, GL_COLOR_LOGIC_OP, GL_COLOR_MATERIAL,
    GL_COLOR_SUM, GL_CULL_FACE, GL_DEBUG_OUTPUT, GL_DEPTH_CLAMP, GL_DEPTH_TEST, GL_FOG, GL_LIGHT0, GL_LIGHT7,
    GL_LIGHTING, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_MAP1_VERTEX_3, GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4, GL_NORMALIZE,
    GL_POINT_SMOOTH, GL_POINT_SPRITE, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_SMOOTH,
    GL_POLYGON_STIPPLE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_TEXTURE_1D, GL_TEXTURE_2D,
    GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_R,
];
const FACES: &[GLenum] = &[GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];
const TEXTURES: &[GLenum] =
    &[GL_TEXTURE_2D, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB];
const IMAGES: &[GLenum] = &[GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_CUBE_MAP_POSITIVE_X];
const FORMATS: &[GLenum] =
    &[GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL, GL_STENCIL_INDEX];
const ATTACHMENTS: &[GLenum] =
    &[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT];
const BUFFERS: &[GLenum] = &[GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER];

unsafe fn change_state(a: &mut Arguments, out: *mut c_void) {
    unsafe {
        choose! { a;
            glEnable(a.one_of(CAPABILITIES)),
            glEnable(a.one_of(CAPABILITIES)),
            glDisable(a.one_of(CAPABILITIES)),
            glGetDoublev(a.constant(), out.cast()),
            glPushAttrib(a.any()),
            glPopAttrib(),
            glPushClientAttrib(a.below(4)),
            glPopClientAttrib(),
            glMatrixMode(a.from(GL_MODELVIEW, 3)),
            glPushMatrix(),
            glPopMatrix(),
            glLoadIdentity(),
            glRotatef(90.0 * a.float(), a.float(), a.float(), a.float()),
            glScalef(a.float(), a.float(), a.float()),
            glFrustum(-1.0, 1.0, -1.0, 1.0, a.double(), a.double()),
            glViewport(a.int(), a.int(), a.int(), a.int()),
            glScissor(a.int(), a.int(), a.int(), a.int()),
            glDepthRange(a.double(), a.double()),
            glClipPlane(a.from(GL_CLIP_PLANE0, 6), a.floats().map(f64::from).as_ptr()),
            glLightfv(a.from(GL_LIGHT0, 8), a.from(GL_AMBIENT, 10), a.floats().as_ptr()),
            glLightModeli(a.from(GL_LIGHT_MODEL_LOCAL_VIEWER, 2), a.int()),
            glColorMaterial(a.one_of(FACES), a.from(GL_AMBIENT, 3)),
            glShadeModel(a.from(GL_FLAT, 2)),
            glPointSize(30.0 * a.float()),
            glPointParameterfv(a.from(GL_POINT_SIZE_MIN, 4), a.floats().as_ptr()),
            glLineWidth(30.0 * a.float()),
            glLineStipple(a.int(), a.any()),
            glPolygonMode(a.one_of(FACES), a.from(GL_POINT, 3)),
            glPolygonOffset(a.float(), a.float()),
            glFogfv(a.from(GL_FOG_INDEX, 6), a.floats().as_ptr()),
            glAlphaFunc(a.from(GL_NEVER, 8), a.float()),
            glDepthFunc(a.from(GL_NEVER, 8)),
            glStencilFunc(a.from(GL_NEVER, 8), a.int(), a.any()),
            glStencilOp(a.from(GL_KEEP, 4), a.from(GL_KEEP, 4), a.from(GL_KEEP, 4)),
            glBlendFunc(a.from(GL_SRC_COLOR, 9), a.from(GL_SRC_COLOR, 9)),
            glBlendEquation(a.from(GL_FUNC_ADD, 6)),
            glLogicOp(a.from(GL_CLEAR, 16)),
            glColorMask(a.any(), a.any(), a.any(), a.any()),
            glActiveTexture(a.from(GL_TEXTURE0, 17)),
            glTexEnvi(GL_TEXTURE_ENV, a.constant(), a.constant() as GLint),
            glTexGeni(a.from(GL_S, 4), GL_TEXTURE_GEN_MODE, a.constant() as GLint),
        }
    }
}

unsafe fn draw(a: &mut Arguments, data: *const c_void) {
    unsafe {
        choose! { a;
            glBegin(a.from(GL_POINTS, 10)),
            glEnd(),
            (0..a.below(12)).for_each(|_| glVertex3f(a.float(), a.float(), a.float())),
            glVertex4fv(a.floats().as_ptr()),
            glColor4fv(a.floats().as_ptr()),
            glNormal3fv(a.floats().as_ptr()),
            glMultiTexCoord4fv(a.from(GL_TEXTURE0, 8), a.floats().as_ptr()),
            glEdgeFlag(a.any()),
            glMaterialfv(a.one_of(FACES), a.one_of(&[GL_DIFFUSE, GL_SPECULAR, GL_SHININESS]), a.floats().as_ptr()),
            glRectf(a.float(), a.float(), a.float(), a.float()),
            glClear(a.any::<u32>() & 0x4700),
            glRasterPos3f(a.float(), a.float(), a.float()),
            glWindowPos2i(a.int(), a.int()),
            glPixelZoom(a.float(), a.float()),
            glBitmap(a.size(), a.size(), a.float(), a.float(), a.float(), a.float(), data.cast()),
            glDrawPixels(a.size(), a.size(), a.one_of(FORMATS), a.from(GL_BYTE, 7), data),
            glCopyPixels(a.int(), a.int(), a.size(), a.size(), a.from(GL_COLOR, 3)),
            glAccum(a.from(GL_ACCUM, 5), a.float()),
            glMap1f(GL_MAP1_VERTEX_3, a.float(), a.float(), a.size(), a.size(), data.cast()),
            glMap2f(a.from(GL_MAP2_COLOR_4, 9), a.float(), a.float(), 4, a.size(), 0.0, 1.0, 16, a.size(), data.cast()),
            glMapGrid2f(a.int(), a.float(), a.float(), a.int(), a.float(), a.float()),
            glEvalMesh1(a.from(GL_POINT, 2), a.size(), a.size()),
            glEvalMesh2(a.from(GL_POINT, 3), 0, a.size() / 8, 0, a.size() / 8),
            glEvalCoord2f(a.float(), a.float()),
            glEnableClientState(a.from(GL_VERTEX_ARRAY, 6)),
            glDrawArrays(a.from(GL_POINTS, 10), a.size(), a.size()),
            glArrayElement(a.size()),
            glFinish(),
        }
    }
}

unsafe fn use_objects(a: &mut Arguments, data: *const c_void, out: *mut c_void) {
    unsafe {
        // With a buffer bound, pointers are offsets.
        let source = |a: &mut Arguments, binding| {
            let mut buffer = 0;
            glGetIntegerv(binding, &mut buffer);
            if buffer == 0 { data } else { null::<c_void>().wrapping_byte_add(a.below(64) as usize) }
        };
        let (name, level, index) = (a.below(4), a.below(3) as GLint, a.from(GL_BYTE, 11));
        choose! { a;
            glNewList(name, a.from(GL_COMPILE, 2)),
            glEndList(),
            // A list may call only lower ones, or a few calls could take hours.
            {
                let mut open = 0;
                glGetIntegerv(GL_LIST_INDEX, &mut open);
                if open == 0 || name < open as GLuint { glCallList(name) }
            },
            glDeleteLists(name, a.int()),
            glBindBuffer(a.one_of(BUFFERS), name),
            glBufferData(a.one_of(BUFFERS), 16 * a.size() as isize, data, GL_STATIC_DRAW),
            glBufferSubData(a.one_of(BUFFERS), a.int() as isize, a.int() as isize, data),
            glMapBufferRange(a.one_of(BUFFERS), a.int() as isize, a.int() as isize, a.below(64)),
            glUnmapBuffer(a.one_of(BUFFERS)),
            glDeleteBuffers(1, &name),
            glVertexPointer(a.int(), index, a.size(), source(a, GL_ARRAY_BUFFER_BINDING)),
            glInterleavedArrays(a.from(GL_V2F, 14), a.size(), source(a, GL_ARRAY_BUFFER_BINDING)),
            glDrawElements(a.from(GL_POINTS, 10), a.size(), GL_UNSIGNED_BYTE, source(a, GL_ELEMENT_ARRAY_BUFFER_BINDING)),
            glBeginQuery(GL_SAMPLES_PASSED, name),
            glEndQuery(GL_SAMPLES_PASSED),
            glGetQueryObjectiv(name, GL_QUERY_RESULT, out.cast()),
            glSelectBuffer(a.size(), out.cast()),
            glFeedbackBuffer(a.size(), a.from(GL_2D, 5), out.cast()),
            glRenderMode(a.from(GL_RENDER, 3)),
            glPushName(name),
            glBindTexture(a.one_of(TEXTURES), name),
            glDeleteTextures(1, &name),
            glTexImage2D(a.one_of(IMAGES), level, a.one_of(FORMATS) as GLint, a.size(), a.size(), level / 2, a.one_of(FORMATS), index, data),
            glTexImage3D(GL_TEXTURE_3D, level, GL_RGBA as GLint, a.size() / 8, a.size() / 8, a.size() / 8, 0, GL_RGB, index, data),
            glCopyTexSubImage2D(a.one_of(IMAGES), level, a.int(), a.int(), a.int(), a.int(), a.size(), a.size()),
            glTexParameteri(a.one_of(TEXTURES), GL_TEXTURE_MIN_FILTER, GL_LINEAR as GLint),
            glTexParameteri(a.one_of(TEXTURES), a.constant(), a.constant() as GLint),
            glGenerateMipmap(a.one_of(TEXTURES)),
            glBindFramebufferEXT(a.one_of(&[GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER]), name),
            glBindRenderbufferEXT(GL_RENDERBUFFER, name),
            glRenderbufferStorageMultisample(GL_RENDERBUFFER, level, a.one_of(FORMATS), a.size(), a.size()),
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, a.one_of(ATTACHMENTS), GL_RENDERBUFFER, name),
            glFramebufferTexture2D(GL_FRAMEBUFFER, a.one_of(ATTACHMENTS), a.one_of(IMAGES), name, level),
            glBlitFramebuffer(a.int(), a.int(), a.int(), a.int(), a.int(), a.int(), a.int(), a.int(), a.any::<u32>() & 0x4500, a.from(GL_NEAREST, 2)),
            glReadPixels(a.int(), a.int(), a.size(), a.size(), a.one_of(FORMATS), index, out),
        }
    }
}

/// A program of all three stages, which reads a block and a texture and is recorded.
unsafe fn build_program() -> GLuint {
    let sources = [
(GL_VERTEX_SHADER, c"#version 330\nin vec4 p; in ivec4 n; uniform B { vec4 v[9]; }; void main() { gl_Position = p + v[n.x + gl_InstanceID]; }"),
(GL_GEOMETRY_SHADER, c"#version 330\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) out; void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; gl_Layer = gl_PrimitiveIDIn - 1; EmitVertex(); } }"),
(GL_FRAGMENT_SHADER, c"#version 330\nuniform sampler2DArray s; out vec4 c; void main() { c = texelFetch(s, ivec3(gl_FragCoord * 9.0) - 40, int(gl_FragCoord.x)); }"),
];
    unsafe {
        let program = glCreateProgram();
        for (stage, source) in sources {
            let shader = glCreateShader(stage);
            glShaderSource(shader, 1, &source.as_ptr(), null());
            glCompileShader(shader);
            glAttachShader(program, shader);
        }
        glTransformFeedbackVaryings(program, 1, &c"gl_Position".as_ptr(), GL_INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        program
    }
}

unsafe fn use_third_version(a: &mut Arguments, program: GLuint, data: *const c_void, out: *mut c_void) {
    unsafe {
        let (name, level, mode) = (a.below(4), a.below(3) as GLint, a.from(GL_POINTS, 14));
        let (mut array, mut elements) = (0, 0);
        glGetIntegerv(GL_ARRAY_BUFFER_BINDING, &mut array);
        glGetIntegerv(GL_ELEMENT_ARRAY_BUFFER_BINDING, &mut elements);
        let offset = null::<c_void>().wrapping_byte_add(a.below(64) as usize);
        let [vertices, indices] = [array, elements].map(|buffer| if buffer == 0 { data } else { offset });
        let query = a.one_of(&[
            GL_ANY_SAMPLES_PASSED,
            GL_PRIMITIVES_GENERATED,
            GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        ]);
        let sized = a.one_of(&[
            GL_RGBA8,
            GL_R16,
            GL_RG16F,
            GL_RGBA32F,
            GL_RGB9_E5,
            GL_RGBA8UI,
            GL_R32I,
            GL_DEPTH32F_STENCIL8,
        ]);
        choose! { a;
            glUseProgram(program * a.below(2)),
            glEnable(a.one_of(&[GL_PRIMITIVE_RESTART, GL_RASTERIZER_DISCARD, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_FRAMEBUFFER_SRGB])),
            glPrimitiveRestartIndex(a.below(256)),
            glProvokingVertex(a.from(GL_FIRST_VERTEX_CONVENTION, 2)),
            glEnableVertexAttribArray(name),
            glVertexAttribPointer(name, a.int(), a.one_of(&[GL_FLOAT, GL_HALF_FLOAT, GL_INT_2_10_10_10_REV]), a.any(), a.size(), vertices),
            glVertexAttribIPointer(name, 1 + level, a.from(GL_BYTE, 6), a.size(), vertices),
            glVertexAttribDivisor(name, a.int() as GLuint),
            glDrawArraysInstanced(mode, a.size(), a.size(), a.size()),
            glDrawElementsInstancedBaseVertex(mode, a.size(), GL_UNSIGNED_BYTE, indices, a.size(), a.below(64) as GLint),
            glBindBufferRange(a.one_of(&[GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER]), 0, name, 16 * level as isize, 4 * a.int() as isize),
            glCopyBufferSubData(a.one_of(BUFFERS), a.one_of(BUFFERS), a.int() as isize, a.int() as isize, a.int() as isize),
            glBeginTransformFeedback(mode),
            glEndTransformFeedback(),
            glBeginQuery(query, name),
            glEndQuery(query),
            glBeginConditionalRender(name, GL_QUERY_WAIT),
            glEndConditionalRender(),
            glBindTexture(a.one_of(&[GL_TEXTURE_2D_ARRAY, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BUFFER]), name),
            glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1 + level, sized, a.size(), a.size(), a.size() / 8),
            glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, level, sized, a.size(), a.size(), a.any()),
            glTexBuffer(GL_TEXTURE_BUFFER, sized, name),
            glFramebufferTexture(GL_FRAMEBUFFER, a.one_of(ATTACHMENTS), name, level),
            glFramebufferTextureLayer(GL_FRAMEBUFFER, a.one_of(ATTACHMENTS), name, level, a.int()),
            glClearBufferiv(a.from(GL_COLOR, 3), level, data.cast()),
            glClearBufferfv(a.from(GL_COLOR, 3), level, data.cast()),
            glColorMaski(name, a.any(), a.any(), a.any(), a.any()),
            glGetIntegeri_v(a.constant(), name, out.cast()),
        }
    }
}

/// The library then leaves the fuzzer's panic hook, which aborts, in place.
fn let_panics_through() {
    // SAFETY: no other thread has started yet.
    unsafe { std::env::set_var("RUST_BACKTRACE", "1") }
}

libfuzzer_sys::fuzz_target!(init: let_panics_through(), |input: &[u8]| {
    let (mut out, mut pixels) = (vec![0u32; MEMORY_WORDS], vec![0u32; (SIDE * SIDE) as usize]);
    let (data, out, a) = (DATA.as_ptr().cast(), out.as_mut_ptr().cast(), &mut Arguments(Unstructured::new(input)));
    // SAFETY: every pointer is to `MEMORY_WORDS`, and outlives the context.
    unsafe {
        let context = OSMesaCreateContextExt(GL_RGBA, 24, 8, 16, null_mut());
        assert_ne!(OSMesaMakeCurrent(context, pixels.as_mut_ptr().cast(), GL_UNSIGNED_BYTE, SIDE, SIDE), 0);
        let program = build_program();
for _ in 0..MOST_CALLS {
 match a.below(4) {
                _ if a.0.is_empty() => break,
                0 => change_state(a, out),
                1 => draw(a, data),
                2 => use_objects(a, data, out),
_ => use_third_version(a, program, data, out),
            }
        }
        glEnd();
        glFinish();
        OSMesaDestroyContext(context);
    }
});
