//! The checked-in headers: fresh, valid in old C and in C++, and in agreement with the system's.

use std::collections::BTreeMap;
use std::process::Command;

use ferrogl_interface::{headers, root};
use quote::ToTokens;
use syn::{FnArg, ForeignItem, Item, ReturnType, Type};

const SWITCHES: [&str; 3] = ["-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES"];
const NAMES: [&str; 7] = ["GL/gl", "GL/glext", "GL/glx", "GL/glxext", "GL/osmesa", "EGL/egl", "EGL/eglext"];

const ES_NAMES: [&[&str]; 2] =
    [&["EGL/egl", "GLES2/gl2", "GLES2/gl2ext"], &["GLES3/gl3", "GLES3/gl3ext", "GLES2/gl2ext"]];

fn includes(names: &[&str]) -> String {
    names.iter().map(|name| format!("#include <{name}.h>\n")).collect()
}

fn our_directory() -> String {
    format!("-I{}", root().join("include").display())
}

#[test]
fn the_headers_are_fresh() {
    for (path, text) in headers() {
        let is_fresh = std::fs::read_to_string(&path).is_ok_and(|old| old == text);
        assert!(is_fresh, "{} is stale: run make headers", path.display());
    }
}

#[test]
fn each_header_compiles_alone_and_under_glu_and_freeglut() {
    let source = tempfile::NamedTempFile::new().unwrap();
    let together: [&[&str]; 5] =
        [&NAMES, &["GL/gl", "GL/glu", "GL/freeglut"], &["GL/glcorearb"], ES_NAMES[0], ES_NAMES[1]];
    for names in NAMES.chunks(1).chain(together) {
        std::fs::write(&source, includes(names)).unwrap();
        for language in [["-xc", "-std=c89"], ["-xc", "-std=c17"], ["-xc++", "-std=c++98"]] {
            let mut compiler = Command::new("cc");
            compiler.args(["-fsyntax-only", "-pedantic", "-Wall", "-Wextra", "-Werror", &our_directory()]);
            let status = compiler.args(SWITCHES).args(language).arg(source.path()).status().unwrap();
            assert!(status.success(), "{names:?} as {language:?}");
        }
    }
}

/// Each constant's value and each function's signature, without type aliases.
fn interface(options: &[String]) -> BTreeMap<String, String> {
    let builder = bindgen::builder()
        .header_contents("all.h", &includes(&NAMES))
        .clang_args(SWITCHES)
        .clang_args(options);
    let builder = builder
        .allowlist_item("(gl|GL|egl|EGL|OSM).*")
        .formatter(bindgen::Formatter::None)
        .layout_tests(false);
    let items = syn::parse_file(&builder.generate().unwrap().to_string()).unwrap().items;
    let alias = |item: &Item| {
        if let Item::Type(alias) = item { Some((alias.ident.to_string(), (*alias.ty).clone())) } else { None }
    };
    let aliases: BTreeMap<_, _> = items.iter().filter_map(alias).collect();
    let mut interface = BTreeMap::new();
    for item in &items {
        match item {
            Item::Const(constant) => {
                _ = interface.insert(constant.ident.to_string(), constant.expr.to_token_stream().to_string())
            }
            Item::ForeignMod(block) => interface.extend(block.items.iter().filter_map(|item| {
                let ForeignItem::Fn(function) = item else { return None };
                Some((function.sig.ident.to_string(), signature(&function.sig, &aliases)))
            })),
            _ => {}
        }
    }
    interface
}

fn signature(function: &syn::Signature, aliases: &BTreeMap<String, Type>) -> String {
    let parameter = |input: &FnArg| {
        if let FnArg::Typed(typed) = input { plain(&typed.ty, aliases) } else { unreachable!() }
    };
    let result = if let ReturnType::Type(_, result) = &function.output {
        plain(result, aliases)
    } else {
        String::new()
    };
    format!("({}) {result}", function.inputs.iter().map(parameter).collect::<Vec<_>>().join(", "))
}

fn plain(kind: &Type, aliases: &BTreeMap<String, Type>) -> String {
    match kind {
        Type::Ptr(pointer) => format!(
            "*{} {}",
            if pointer.mutability.is_some() { "mut" } else { "const" },
            plain(&pointer.elem, aliases)
        ),
        Type::Path(path) => {
            let name = path.path.segments.last().unwrap().ident.to_string();
            let sized = match name.as_str() {
                "c_schar" => "i8",
                "c_uchar" => "u8",
                "c_short" => "i16",
                "c_ushort" => "u16",
                "c_int" => "i32",
                "c_uint" => "u32",
                "c_long" => "isize",
                "c_ulong" | "u64" => "usize",
                "Option" => "function",
                other => return aliases.get(other).map_or(name.clone(), |target| plain(target, aliases)),
            };
            sized.into()
        }
        other => other.to_token_stream().to_string(),
    }
}

#[test]
fn every_signature_and_constant_is_the_systems() {
    let (ours, theirs) = (interface(&[our_directory()]), interface(&[]));
    assert!(ours.len() > 2500, "only {} items were read", ours.len());
    // An extension's name for a command shares the core one's function, which may differ in these alone.
    let loosely = |signature: &str| signature.replace("u32", "i32").replace("*const *const", "*mut *const");
    let is_alias = |name: &str| name.ends_with("ARB") || name.ends_with("EXT");
    let differs = |(name, our): (&String, &String)| match theirs.get(name) {
        Some(their) if their == our || (is_alias(name) && loosely(their) == loosely(our)) => None,
        // bindgen skips the system's constants that have a cast.
        None if ["EGL_DONT_CARE", "EGL_UNKNOWN"].contains(&name.as_str()) && our == "- 1" => None,
        None if our == "1" && (name.ends_with("_H") || name.ends_with("_VERSION_1_0")) => None,
        their => Some(format!("{name}: {our}, not {their:?}")),
    };
    let differences: Vec<_> = ours.iter().filter_map(differs).collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    // Extensions' commands end in capitals, but for those of EGL_MESA_query_driver.
    let is_due = |name: &&String| {
        name.starts_with("OSM")
            || (name.starts_with("egl") && name.ends_with(char::is_lowercase) && !name.contains("Driver"))
    };
    assert_eq!(theirs.keys().filter(is_due).find(|name| !ours.contains_key(*name)), None);
}
