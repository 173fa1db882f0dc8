//! `glGetString`.

use std::ffi::{CStr, CString};

use once_cell::race::OnceBox;

use super::kind::glsl_version;
use super::{Context, ContextKind, Profile};
use crate::exec::Engine;
use crate::gl::*;
use crate::host::settings;
use crate::pool::thread_count;
use crate::simd::CpuLevel;

/// As many whole names as fit in `bytes` with a final zero. Each ends in a space, as some parsers need.
fn capped_extensions(names: &[&str], bytes: usize) -> String {
    let mut text = String::new();
    for &name in names {
        if text.len() + name.len() + 2 > bytes {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

struct Strings {
    renderer: CString,
    version: CString,
    language: CString,
    all_extensions: CString,
    extensions: Vec<CString>,
}

impl Strings {
    fn new(kind: ContextKind) -> Self {
        let [major, minor] = kind.version();
        let version = match kind.profile {
            Profile::Compatibility => format!("{major}.{minor}"),
            Profile::Core => format!("{major}.{minor} (Core Profile)"),
            Profile::Es1 => format!("OpenGL ES-CM {major}.{minor}"),
            Profile::Es => format!("OpenGL ES {major}.{minor}"),
        };
        let glsl = glsl_version(kind.version());
        let language = match kind.profile {
            Profile::Compatibility | Profile::Core => format!("{}.{}", glsl / 100, glsl % 100),
            Profile::Es1 | Profile::Es => format!("OpenGL ES GLSL ES {major}.{minor}0"),
        };
        let threads = thread_count();
        let plural = if threads == 1 { "" } else { "s" };
        let engine = if Engine::is_native() { "" } else { " (interpreter)" };
        let names: Vec<_> = kind.features().extensions().collect();
        let text = |text: &str| CString::new(text).unwrap_or_default();
        Self {
            renderer: text(&format!("ferrogl ({}, {threads} thread{plural})", CpuLevel::current().name())),
            version: text(&format!("{version} ferrogl {}{engine}", env!("CARGO_PKG_VERSION"))),
            language: text(&language),
            all_extensions: text(&capped_extensions(
                &names,
                settings().extension_bytes.unwrap_or(usize::MAX),
            )),
            extensions: names.into_iter().map(text).collect(),
        }
    }
}

impl Context {
    fn strings(&self) -> &'static Strings {
        static STRINGS: [OnceBox<Strings>; 4] = [const { OnceBox::new() }; _];
        STRINGS[self.kind.profile as usize].get_or_init(|| Strings::new(self.kind).into())
    }

    pub fn string(&self, name: GLenum) -> GlResult<*const GLubyte> {
        let text: &CStr = match name {
            GL_VENDOR => c"ferrogl",
            GL_RENDERER => &self.strings().renderer,
            GL_VERSION => &self.strings().version,
            GL_SHADING_LANGUAGE_VERSION => &self.strings().language,
            GL_EXTENSIONS => &self.strings().all_extensions,
            GL_PROGRAM_ERROR_STRING_ARB => self.program_error_string(),
            _ => return Err(invalid_enum("name is not that of a string")),
        };
        Ok(text.as_ptr().cast())
    }

    pub(super) fn extension_count(&self) -> usize {
        self.strings().extensions.len()
    }

    pub fn indexed_string(&self, name: GLenum, index: GLuint) -> GlResult<*const GLubyte> {
        require(name == GL_EXTENSIONS, invalid_enum("name is not GL_EXTENSIONS"))?;
        let text = self
            .strings()
            .extensions
            .get(index as usize)
            .ok_or(invalid_value("index is not below GL_NUM_EXTENSIONS"))?;
        Ok(text.as_ptr().cast())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cap_keeps_whole_names_and_room_for_the_zero() {
        let names: Vec<_> = ContextKind::default().features().extensions().collect();
        let whole = capped_extensions(&names, usize::MAX);
        assert!(whole.len() < 4000);
        assert_eq!(whole.trim_end(), names.join(" "));
        for bytes in 1..whole.len() + 2 {
            let capped = capped_extensions(&names, bytes);
            assert!(capped.len() < bytes && whole.starts_with(&capped));
            assert!(capped.is_empty() || capped.ends_with(' '));
        }
    }
}
