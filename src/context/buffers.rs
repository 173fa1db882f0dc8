//! Buffer objects (OpenGL 2.1 §2.9).

use std::sync::Arc;

use parking_lot::Mutex;

use crate::gl::*;

pub(super) type Buffer = Arc<BufferObject>;

pub(super) struct BufferObject {
    pub name: GLuint,
    pub store: Mutex<Store>,
}

pub(super) struct Store {
    /// Queued draws share this, so a write must first make it unique.
    pub bytes: Arc<Vec<u8>>,
    pub is_mapped: bool,
}

/// The element array's binding belongs to the vertex array object.
#[derive(Default)]
pub(super) struct Bindings {
    pub array: Option<Buffer>,
    pub pixel_pack: Option<Buffer>,
    pub pixel_unpack: Option<Buffer>,
}
