//! `glXUseXFont`.

use std::ffi::c_int;

use super::XID;
use super::contexts::current;
use super::display::{Bad, Call, request};
use crate::context::Context;
use crate::gl::*;
use crate::winsys::x11::{Glyph, glyphs};
use crate::winsys::{binding, input};

/// X names a character with 16 bits.
const CHARACTERS: usize = 1 << 16;

#[unsafe(no_mangle)]
#[cfg_attr(target_arch = "x86", unsafe(export_name = "aligned_glXUseXFont"))]
pub unsafe extern "C" fn glXUseXFont(font: XID, first: c_int, count: c_int, first_list: c_int) {
    let Some(current) = current().filter(|current| current.display.connection.is_open()) else { return };
    request(current.display.connection.display(), Call::UseXFont, |display| {
        if binding::with_context(|gl| gl.is_recording() || gl.outside_begin().is_err()) != Some(false) {
            return Err(Bad::ContextState);
        }
        let (Ok(first), Ok(count)) = (usize::try_from(first), usize::try_from(count)) else {
            return Err(Bad::Value);
        };
        let glyphs =
            glyphs(&display.connection, font, first..(first + count).min(CHARACTERS)).ok_or(Bad::Font)?;
        let compiled = binding::with_context(|gl| compile(gl, &glyphs, first_list as GLuint));
        compiled.and_then(Result::ok).ok_or(Bad::Alloc)
    })
}

/// Makes a list of one `glBitmap` for each glyph, leaving the program's storage modes as they were.
fn compile(gl: &mut Context, glyphs: &[Glyph], first_list: GLuint) -> GlResult {
    gl.push_client_attributes(GL_CLIENT_PIXEL_STORE_BIT)?;
    let mut make_lists = || {
        gl.bind_buffer(GL_PIXEL_UNPACK_BUFFER, 0)?;
        gl.pixel_store(GL_UNPACK_ALIGNMENT, 1.0)?;
        for mode in [GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS] {
            gl.pixel_store(mode, 0.0)?;
        }
        for (list, glyph) in (first_list..=GLuint::MAX).zip(glyphs).filter(|(list, _)| *list != 0) {
            let (size, step) = (glyph.size.map(|side| side as GLsizei), [glyph.advance.into(), 0.0]);
            gl.new_list(list, GL_COMPILE)?;
            gl.bitmap(size, glyph.origin.map(f32::from), step, input(glyph.bits.as_ptr()).cast())?;
            gl.end_list()?;
        }
        Ok(())
    };
    make_lists().and(gl.pop_client_attributes())
}
