//! What commands do to a framebuffer object, however they name it.

use std::ops::Range;
use std::sync::Arc;

use super::{Attached, DEPTH, Framebuffer, STENCIL, Selection};
use crate::context::textures::TextureObject;
use crate::context::{Caller, Dirty};
use crate::framebuffer::MAX_DRAW_BUFFERS;
use crate::gl::*;

pub(super) fn attachment_points(attachment: GLenum) -> GlResult<Range<usize>> {
    match attachment {
        GL_DEPTH_ATTACHMENT => Ok(DEPTH..STENCIL),
        GL_STENCIL_ATTACHMENT => Ok(STENCIL..STENCIL + 1),
        GL_DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH..STENCIL + 1),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
            index_from(GL_COLOR_ATTACHMENT0, MAX_DRAW_BUFFERS, attachment)
                .map(|point| point..point + 1)
                .ok_or(invalid_operation("attachment is not below GL_MAX_COLOR_ATTACHMENTS"))
        }
        _ => Err(invalid_enum("attachment is not an attachment point")),
    }
}

impl Framebuffer {
    pub(super) fn new(name: GLuint) -> Self {
        Self { name, selection: Selection::of(GL_COLOR_ATTACHMENT0), ..Self::default() }
    }

    /// An error in `attachment` comes before one in `attached`.
    pub fn attach(
        &mut self,
        attachment: GLenum,
        attached: GlResult<Option<Attached>>,
        caller: &mut Caller,
    ) -> GlResult {
        let points = attachment_points(attachment)?;
        let attached = attached?;
        attached.iter().for_each(|attached| attached.object.note_attachment());
        self.attachments[points].fill(attached);
        caller.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub(super) fn detach(&mut self, object: &Arc<TextureObject>) {
        for point in &mut self.attachments {
            point.take_if(|attached| Arc::ptr_eq(&attached.object, object));
        }
    }
}
