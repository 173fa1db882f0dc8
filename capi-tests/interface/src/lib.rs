//! Makes the C headers. cbindgen gives every type, constant and prototype from the library's source, and
//! the registry says which version or extension each belongs under.

mod declarations;
#[allow(dead_code, reason = "only the exports' source is needed")]
#[path = "../../../build.rs"]
mod generator;
mod registry;
#[allow(dead_code, reason = "only the extensions are needed")]
#[path = "../../../src/feature/table.rs"]
mod table;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use declarations::{Declarations, number};
pub use registry::{Part, Registry};
use table::Profile;

pub const GL_VERSION: &str = "3.3";
pub const ES_VERSION: &str = "3.0";
pub const GLX_VERSION: &str = "1.4";

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is two levels down")
}

/// The names in a source file's strings whose own names end with `suffix`.
fn extensions_in(file: &str, suffix: &str) -> Vec<String> {
    let source = std::fs::read_to_string(root().join(file)).expect("the source is there");
    let marker = format!("{suffix}: &");
    let strings = source.split(&marker).skip(1).filter_map(|rest| rest.split('"').nth(1));
    let mut names: Vec<_> =
        strings.flat_map(str::split_whitespace).filter(|word| *word != "\\").map(String::from).collect();
    names.sort();
    names
}

fn extensions_of(profile: Profile) -> Vec<String> {
    let rows = table::ROWS.iter().filter(|row| row.since[profile as usize].is_some());
    let mut names: Vec<_> = rows.filter_map(|row| row.name).map(String::from).collect();
    names.sort();
    names
}

pub fn gl_extensions() -> Vec<String> {
    extensions_of(Profile::Compatibility)
}

pub fn es_extensions() -> Vec<String> {
    extensions_of(Profile::Es)
}

pub fn glx_extensions() -> Vec<String> {
    extensions_in("src/winsys/glx/strings.rs", "EXTENSIONS")
}

/// Fills in a file of `templates/`, and adds the guards that other headers look for.
fn header(path: &str, guards: &[&str], types: &[String], body: &str) -> (PathBuf, String) {
    let name = Path::new(path).file_name().expect("a header has a name");
    let template = Path::new(env!("CARGO_MANIFEST_DIR")).join("templates").join(name);
    let template = std::fs::read_to_string(template).expect("each header has a template");
    let body =
        format!("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{body}#ifdef __cplusplus\n}}\n#endif\n");
    let text = template.replace("@TYPES@\n", &types.concat()).replace("@DECLARATIONS@\n", &body);
    let defined: String = guards.iter().map(|guard| format!("#define {guard} 1\n")).collect();
    let notice = "/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */";
    (
        root().join("include").join(path),
        format!("{notice}\n#ifndef {}\n{defined}\n{text}\n#endif\n", guards[0]),
    )
}

fn definition(name: &str, value: i128) -> String {
    match value {
        ..0 => format!("#define {name} ({value})\n"),
        0..16 => format!("#define {name} {value}\n"),
        _ => format!("#define {name} 0x{value:04X}\n"),
    }
}

/// Writes the versions and extensions of an interface that the registry describes.
struct Sections<'a> {
    declarations: &'a Declarations,
    registry: &'a Registry,
    linkage: &'a str,
    written: HashSet<&'a str>,
}

impl<'a> Sections<'a> {
    /// With a `switch`, prototypes appear only if the program defines that.
    fn write(&mut self, parts: &[&'a Part], switch: Option<&str>) -> String {
        parts.iter().map(|part| self.section(part, switch)).collect()
    }

    fn section(&mut self, part: &'a Part, switch: Option<&str>) -> String {
        let mut text = format!("#ifndef {0}\n#define {0} 1\n", part.name);
        for name in part.constants.iter().filter(|name| self.written.insert(name)) {
            let (Some(value), spelling) = (self.declarations.constant(name), &self.registry.values[name])
            else {
                continue;
            };
            // Programs define constants again, which C allows only with the same spelling.
            let is_same = number(spelling).is_some_and(|other| other as u32 == value as u32);
            text += &if is_same { format!("#define {name} {spelling}\n") } else { definition(name, value) };
        }
        let has_pointers =
            self.registry.is_core || part.version.as_deref().is_none_or(|version| version >= "1.2");
        text + &self.commands(part.commands.iter().map(String::as_str), has_pointers, switch) + "#endif\n\n"
    }

    fn commands(
        &mut self,
        names: impl Iterator<Item = &'a str>,
        has_pointers: bool,
        switch: Option<&str>,
    ) -> String {
        let (mut text, new) = (String::new(), names.filter(|name| self.written.insert(name)));
        let functions: Vec<_> = new.filter_map(|name| self.declarations.function(name)).collect();
        if has_pointers {
            text.extend(functions.iter().map(|function| function.pointer_type()));
        }
        let prototypes: String = functions.iter().map(|function| function.prototype(self.linkage)).collect();
        match switch.filter(|_| !functions.is_empty()) {
            Some(switch) => format!("{text}#ifdef {switch}\n{prototypes}#endif\n"),
            None => text + &prototypes,
        }
    }
}

fn gl_headers() -> Vec<(PathBuf, String)> {
    std::env::set_current_dir(root()).expect("the project is there");
    let exports = tempfile::Builder::new().suffix(".rs").tempfile().expect("there is a temporary directory");
    std::fs::write(&exports, generator::exports().0).expect("the file is writable");
    let sources = [root().join("src/gl/mod.rs"), exports.path().into()];
    let (declarations, registry) =
        (&Declarations::of(&sources, &["GLvoid", "GLclampf", "GLclampd"], &[]), &Registry::read("gl"));
    // What Linux's OpenGL ABI has programs link to. They often name their own pointers after the rest.
    let is_linked = |part: &&Part| {
        part.name == "GL_ARB_multitexture" || part.version.as_deref().is_some_and(|version| version <= "1.3")
    };
    let (linked, rest): (Vec<_>, Vec<_>) =
        registry.select(GL_VERSION, &gl_extensions()).into_iter().partition(is_linked);
    let mut sections = Sections { declarations, registry, linkage: "GLAPI", written: HashSet::new() };
    let (core, switch) = (sections.write(&linked, None), Some("GL_GLEXT_PROTOTYPES"));
    let extensions = sections.write(&rest, switch);
    let registry = &Registry::read("glcore");
    let parts = registry.select(GL_VERSION, &extensions_of(Profile::Core));
    let core_profile =
        Sections { declarations, registry, linkage: "GLAPI", written: HashSet::new() }.write(&parts, switch);
    let mut headers = vec![
        header("GL/glcorearb.h", &["__gl_glcorearb_h_"], &declarations.types, &core_profile),
        header("GL/gl.h", &["__gl_h_"], &declarations.types, &core),
        header("GL/glext.h", &["__gl_glext_h_", "__glext_h_"], &[], &extensions),
    ];
    headers.extend(es_headers(declarations));
    headers
}

fn es_headers(declarations: &Declarations) -> [(PathBuf, String); 4] {
    let registry = &Registry::read("gles2");
    let sections = || Sections { declarations, registry, linkage: "GL_APICALL", written: HashSet::new() };
    let versions = |highest| sections().write(&registry.select(highest, &[]), None);
    let extensions = sections().write(&registry.select("", &es_extensions()), Some("GL_GLEXT_PROTOTYPES"));
    [
        header("GLES2/gl2.h", &["__gles2_gl2_h_"], &declarations.types, &versions("2.0")),
        header("GLES2/gl2ext.h", &["__gles2_gl2ext_h_"], &[], &extensions),
        header("GLES3/gl3.h", &["__gles2_gl3_h_"], &[], &versions(ES_VERSION)),
        header("GLES3/gl3ext.h", &["__gl3ext_h_"], &[], ""),
    ]
}

fn glx_headers() -> [(PathBuf, String); 2] {
    let declarations = &Declarations::of(&[root().join("src/winsys/glx/mod.rs")], &[], &["Bool"]);
    let registry = &Registry::read("glx");
    let is_linked = |part: &&Part| part.version.is_some() || part.name == "GLX_ARB_get_proc_address";
    let (linked, rest): (Vec<_>, Vec<_>) =
        registry.select(GLX_VERSION, &glx_extensions()).into_iter().partition(is_linked);
    let mut sections = Sections { declarations, registry, linkage: "extern", written: HashSet::new() };
    [
        header("GL/glx.h", &["GLX_H", "__glx_h__"], &declarations.types, &sections.write(&linked, None)),
        header(
            "GL/glxext.h",
            &["__glx_glxext_h_", "__glxext_h_"],
            &[],
            &sections.write(&rest, Some("GLX_GLXEXT_PROTOTYPES")),
        ),
    ]
}

/// The constants, the pointer types and the prototypes whose names pass `test`.
fn plain(declarations: &Declarations, linkage: &str, test: impl Fn(&str) -> bool) -> [String; 3] {
    let constants = declarations.constants.iter().filter(|(name, _)| test(name));
    let functions = declarations.functions.iter().filter(|function| test(&function.name));
    [
        constants.map(|(name, value)| definition(name, *value)).collect(),
        functions.clone().map(|function| function.pointer_type()).collect(),
        functions.map(|function| function.prototype(linkage)).collect(),
    ]
}

fn egl_headers() -> [(PathBuf, String); 3] {
    let native = ["EGLNativeDisplayType", "EGLNativeWindowType", "EGLNativePixmapType"];
    let declarations = &Declarations::of(&[root().join("src/winsys/egl/mod.rs")], &[], &native);
    let is_extension = |name: &str| ["KHR", "EXT", "MESA"].iter().any(|suffix| name.ends_with(suffix));
    let core = plain(declarations, "EGLAPI", |name| !is_extension(name)).join("\n") + "\n";
    let [constants, pointers, prototypes] = plain(declarations, "EGLAPI", is_extension);
    let names: String = extensions_in("src/winsys/egl/display.rs", "EXTENSIONS")
        .iter()
        .map(|name| definition(name, 1))
        .collect();
    let extensions =
        format!("{names}\n{constants}\n{pointers}\n#ifdef EGL_EGLEXT_PROTOTYPES\n{prototypes}#endif\n\n");
    [
        header("EGL/eglplatform.h", &["__eglplatform_h_"], &[], ""),
        header("EGL/egl.h", &["__egl_h_"], &declarations.types, &core),
        header("EGL/eglext.h", &["__eglext_h_"], &[], &extensions),
    ]
}

fn osmesa_header() -> (PathBuf, String) {
    let declarations = &Declarations::of(&[root().join("src/winsys/osmesa/mod.rs")], &[], &[]);
    let [constants, _, prototypes] = plain(declarations, "GLAPI", |_| true);
    header("GL/osmesa.h", &["OSMESA_H"], &declarations.types, &format!("{constants}\n{prototypes}\n"))
}

/// Each header's path and text.
pub fn headers() -> Vec<(PathBuf, String)> {
    gl_headers().into_iter().chain(glx_headers()).chain(egl_headers()).chain([osmesa_header()]).collect()
}
