//! `glXUseXFont`.

use std::ffi::c_int;

use super::XID;
use super::contexts::current;
use super::display::{Bad, Call, request};
use crate::winsys::binding;
use crate::winsys::x11::{Glyph, glyphs};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXUseXFont(font: XID, first: c_int, count: c_int, first_list: c_int) {
    let Some(current) = current().filter(|current| current.display.connection.is_open()) else { return };
    request(current.display.connection.display(), Call::UseXFont, |display| {
        if binding::with_context(|gl| gl.is_recording() || gl.outside_begin().is_err()) != Some(false) {
            return Err(Bad::ContextState);
        }
        let (Ok(first), Ok(count)) = (usize::try_from(first), usize::try_from(count)) else {
            return Err(Bad::Value);
        };
        let glyphs = glyphs(&display.connection, font, first..first + count).ok_or(Bad::Font)?;
        compile(&glyphs, first_list as u32);
        Ok(())
    })
}

fn compile(glyphs: &[Glyph], first_list: u32) {
    let _ = (glyphs, first_list);
}
