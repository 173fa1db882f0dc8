//! Expands the command tables in `src/api/commands` into exported functions. `docs/architecture.md`
//! describes the tables' syntax.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

const TABLES: &str = "src/api/commands";
const ABSENT: &str = "src/api/absent";
const TWINS: &str = "src/api/twins.txt";
const WINSYS: &str = "src/winsys";

const TYPE_SUFFIXES: [(&str, &str); 10] = [
    ("b", "GLbyte"),
    ("ub", "GLubyte"),
    ("s", "GLshort"),
    ("us", "GLushort"),
    ("i", "GLint"),
    ("ui", "GLuint"),
    ("i64", "GLint64"),
    ("ui64", "GLuint64"),
    ("f", "GLfloat"),
    ("d", "GLdouble"),
];

/// One line of a table, for one member of its family.
struct Command {
    /// The row of the table of features that it belongs to, unless every context has it.
    feature: Option<String>,
    mode: String,
    name: String,
    aliases: Vec<String>,
    parameters: Vec<Parameter>,
    returns: String,
    body: String,
}

struct Parameter {
    name: String,
    /// The names and types that C passes for it.
    c: Vec<(String, String)>,
    /// The type that the body sees, and the expression that makes it from C's arguments.
    rust: String,
    convert: Option<String>,
    is_slice: bool,
    /// For `GLenum<Capability>`, the `Capability`: which constants a context takes here.
    constants: Option<String>,
}

impl Parameter {
    fn parse(text: &str, vector_form: bool) -> Self {
        let (name, kind) = text.split_once(':').unwrap_or_else(|| panic!("no type in `{text}`"));
        let (name, kind) = (name.trim().to_string(), kind.trim());
        let inner =
            |open: &str, close: char| kind.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        let constants = inner("GLenum<", '>').map(String::from);
        let array = |open| inner(open, ']').and_then(|text| text.split_once(';'));
        let one = |c_type: String| vec![(name.clone(), c_type)];
        let (c, rust, convert) = if let Some((item, count)) = array("&[") {
            let convert = format!("unsafe {{ ClientPtr::new({name}) }}.checked_slice(({count}) as i64)?");
            (one(format!("*const {item}")), format!("&[{item}]"), Some(convert))
        } else if let Some((item, count)) = array("[").filter(|_| vector_form) {
            (
                one(format!("*const {item}")),
                kind.into(),
                Some(format!("unsafe {{ ClientPtr::new({name}) }}.array::<{count}>()?")),
            )
        } else if let Some((item, count)) = array("[") {
            let names: Vec<_> =
                (0..count.trim().parse().unwrap()).map(|i: u8| format!("{name}{i}")).collect();
            let convert = format!("[{}]", names.join(", "));
            (names.into_iter().map(|name| (name, item.into())).collect(), kind.into(), Some(convert))
        } else if let Some(item) = inner("In<", '>') {
            let convert = format!("unsafe {{ ClientPtr::new({name}) }}");
            (one(format!("*const {item}")), format!("ClientPtr<{item}>"), Some(convert))
        } else if let Some(item) = inner("Out<", '>') {
            let convert = format!("unsafe {{ ClientOut::new({name}) }}");
            (one(format!("*mut {item}")), format!("ClientOut<{item}>"), Some(convert))
        } else if constants.is_some() {
            (one("GLenum".into()), "GLenum".into(), None)
        } else {
            (one(kind.into()), kind.into(), None)
        };
        Self { is_slice: kind.starts_with("&["), name, c, rust, convert, constants }
    }

    /// How an error message shows it.
    fn shown(&self) -> String {
        let name = &self.name;
        match self.rust.as_str() {
            "GLenum" => format!("Argument::Enum({name})"),
            "GLbitfield" => format!("Argument::Bits({name})"),
            "GLsync" => "Argument::Pointer".into(),
            "GLfloat" | "GLclampf" => format!("Argument::Float({name})"),
            "GLDEBUGPROC" => "Argument::Pointer".into(),
            scalar if scalar.starts_with("GL") => format!("Argument::Number({name} as f64)"),
            _ if self.c.len() > 1 => {
                join(0..self.c.len(), |i| format!("Argument::Number({name}[{i}] as f64)"))
            }
            _ => "Argument::Pointer".into(),
        }
    }
}

fn join<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

/// Splits at the commas outside any bracket.
fn split_parameters(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let at_top_comma = move |letter: char| {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        letter == ',' && depth == 0
    };
    text.split(at_top_comma).filter(|part| !part.trim().is_empty())
}

/// Adds a command for each choice in the braces of `line`'s name.
fn expand(line: &str, vector_form: bool, commands: &mut Vec<Command>) {
    let open_parenthesis = line.find('(').unwrap_or_else(|| panic!("no parameters in `{line}`"));
    if let Some(open) = line[..open_parenthesis].find('{') {
        let close = line.find('}').unwrap();
        for choice in line[open + 1..close].split(',') {
            let mut member = format!("{}{choice}{}", &line[..open], &line[close + 1..]);
            if let Some((_, c_type)) = TYPE_SUFFIXES.iter().find(|(suffix, _)| *suffix == choice) {
                member = member.replace("$T", c_type);
            } else if choice.parse::<u8>().is_ok() {
                member = member.replace("$N", choice);
            }
            expand(&member, vector_form || choice == "v", commands);
        }
        return;
    }
    let (head, body) = line.split_once("=>").unwrap_or_else(|| panic!("no body in `{line}`"));
    let (signature, returns) = head.split_once("->").unwrap_or((head, "()"));
    let (modes, names) = signature[..open_parenthesis].rsplit_once(' ').unwrap();
    let (feature, mode) =
        modes.split_once(' ').map_or((None, modes), |(feature, mode)| (Some(feature), mode));
    let mut names = names.trim().split('|');
    let name = format!("gl{}", names.next().unwrap());
    let alias =
        |other: &str| other.strip_prefix('=').map_or(format!("{name}{other}"), |whole| format!("gl{whole}"));
    let parameters = &signature[open_parenthesis + 1..signature.rfind(')').unwrap()];
    commands.push(Command {
        feature: feature.map(String::from),
        mode: mode.into(),
        aliases: names.map(alias).collect(),
        name,
        parameters: split_parameters(parameters).map(|text| Parameter::parse(text, vector_form)).collect(),
        returns: returns.trim().into(),
        body: body.trim().into(),
    });
}

fn read_tables() -> Vec<Command> {
    let mut paths: Vec<_> = fs::read_dir(TABLES).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "table"));
    paths.sort();
    let mut commands = Vec::new();
    for path in paths {
        let text = fs::read_to_string(path).unwrap().replace("\n ", " ");
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            expand(line, false, &mut commands);
        }
    }
    add_twins(&mut commands);
    commands
}

/// The names in a list of commands, each with its `gl`.
fn names_in(list: &str) -> impl Iterator<Item = String> {
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).map(|word| format!("gl{word}"))
}

fn add_twins(commands: &mut [Command]) {
    for twin in names_in(&fs::read_to_string(TWINS).unwrap()) {
        let is_suffix = |rest: &str| rest.len() > 1 && rest.chars().all(char::is_uppercase);
        let originals =
            commands.iter_mut().filter(|command| twin.strip_prefix(&command.name).is_some_and(is_suffix));
        let original = originals.max_by_key(|command| command.name.len());
        original.unwrap_or_else(|| panic!("{twin} is the twin of no command")).aliases.push(twin);
    }
}

impl Command {
    /// The closure's body: converts C's arguments, then records or executes the command.
    fn entry(&self) -> String {
        let Self { name, body, parameters, .. } = self;
        let mut code = String::new();
        for Parameter { name, convert, .. } in parameters {
            code.extend(convert.iter().map(|convert| format!("let {name} = {convert}; ")));
        }
        if self.mode == "vertex" {
            if let Some(feature) = &self.feature {
                code += &format!(
                    "if !gl.has(Feature::{feature}) {{ gl.refuse_command(Feature::{feature}, \"{name}\"); return None; }} "
                );
            }
            return format!("{code}{body}; Some(())");
        }
        let (recorded, inside_begin) = match self.mode.as_str() {
            "listed" => (true, false),
            "anywhere" => (true, true),
            "direct" | "waiting" => (false, false),
            "manual" => (false, true),
            other => panic!("{name} has the unknown mode `{other}`"),
        };
        let mut check = String::from(if inside_begin { "" } else { "gl.outside_begin()?;" });
        if let Some(feature) = &self.feature {
            check += &format!("gl.features.check_command(Feature::{feature})?;");
        }
        for Parameter { name, constants, .. } in parameters {
            check.extend(
                constants
                    .iter()
                    .map(|kind| format!("gl.features.check_constant(Parameter::{kind}, {name})?;")),
            );
        }
        let declared = join(parameters, |p| format!("{}: {}", p.name, p.rust));
        let passed = join(parameters, |p| format!("{}{}", if p.is_slice { "&" } else { "" }, p.name));
        let (shown, returns) = (join(parameters, Parameter::shown), &self.returns);
        code += &format!(
            "\n        fn execute(gl: &mut Context, {declared}) -> Option<{returns}> {{\n            \
             let result = (|| -> GlResult<{returns}> {{ {check} {body} }})();\n            \
             result.map_err(|error| gl.report(error, \"{name}\", &[{shown}])).ok()\n        }}\n        "
        );
        if recorded {
            let owned: String = parameters
                .iter()
                .filter(|p| p.is_slice)
                .map(|p| format!("let {0} = {0}.into_owned(); ", p.name))
                .collect();
            code += &format!(
                "if gl.is_recording() {{ {owned}gl.record(move |gl| {{ execute(gl, {passed}); }}); return None; }}\n        "
            );
        }
        code + &format!("execute(gl, {passed})")
    }

    fn write(&self, code: &mut String) -> std::fmt::Result {
        let c: Vec<_> = self.parameters.iter().flat_map(|parameter| &parameter.c).collect();
        let declared = join(&c, |(name, c_type)| format!("{name}: {c_type}"));
        let returns = if self.returns == "()" { String::new() } else { format!(" -> {}", self.returns) };
        let head = |name: &str| {
            format!("#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({declared}){returns}")
        };
        // Moving floats needs no control of the floating-point environment; converting them does.
        let only_moves = self.mode == "vertex" && c.iter().all(|(_, c_type)| c_type.ends_with("GLfloat"));
        let enter = match self.mode.as_str() {
            "waiting" => "enter_waiting",
            _ if only_moves => "enter_bare",
            _ => "enter",
        };
        writeln!(code, "{} {{\n    {enter}(move |gl| {{ {} }})\n}}", head(&self.name), self.entry())?;
        for alias in &self.aliases {
            let passed = join(&c, |(name, _)| name.clone());
            writeln!(code, "{} {{\n    unsafe {{ {}({passed}) }}\n}}", head(alias), self.name)?;
        }
        Ok(())
    }
}

fn files_under(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![fs::read_to_string(path).unwrap()],
    }
}

/// The sorted tables behind `GetProcAddress`, and the exports that only let programs load.
fn lookup_tables(names: BTreeSet<String>) -> String {
    let entries = join(&names, |name| format!("\n    Export(\"{name}\", {name} as *const ())"));
    let mut code = format!("pub(super) static ENTRIES: &[Export] = &[{entries}\n];\n");

    let lists = files_under(Path::new(ABSENT)).concat();
    let absent = &names_in(&lists).collect::<BTreeSet<_>>() - &names;
    // Names of one length need no relocations. GLX's are left out, as callers take a pointer for support.
    let width = absent.iter().map(String::len).max().unwrap();
    let findable = absent.iter().filter(|name| !name.starts_with("glX"));
    let padded: String = findable.map(|name| format!("{name:width$}")).collect();
    code += &format!("pub(super) static ABSENT: &[[u8; {width}]] = b\"{padded}\".as_chunks().0;\n");
    code += "mod absent {\n";
    for name in absent {
        code += &format!(
            "    #[unsafe(no_mangle)] extern \"C\" fn {name}() -> usize {{ super::absent_command() }}\n"
        );
    }
    code + "}\n"
}

/// The exports' source, from which the headers are made too, and their names.
pub fn exports() -> (String, BTreeSet<String>) {
    let commands = read_tables();
    let mut code = String::new();
    for command in &commands {
        command.write(&mut code).unwrap();
    }
    let names = commands.iter().flat_map(|command| command.aliases.iter().chain([&command.name]));
    (code, names.cloned().collect())
}

/// See `src/api/realign.rs`. Each function becomes `aligned_` and its name, and a stub takes the name.
fn behind_stubs(mut code: String, names: &BTreeSet<String>) -> String {
    code = code.replace(
        "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn ",
        "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn aligned_",
    );
    for name in names {
        code += &format!(
            "unsafe extern \"C\" {{ #[link_name = \"aligned_{name}\"] fn real_{name}(); }}\n\
#[unsafe(naked)] #[unsafe(no_mangle)] pub unsafe extern \"C\" fn {name}() {{ \
std::arch::naked_asm!(\"call {{}}; jmp {{}}\", sym super::realign::realign, sym real_{name}) }}\n"
        );
    }
    code.replace("    unsafe { gl", "    unsafe { aligned_gl")
}

fn window_system_exports() -> Vec<String> {
    let sources = files_under(Path::new(WINSYS)).concat();
    sources
        .split("pub unsafe extern \"C\" fn ")
        .skip(1)
        .map(|rest| rest[..rest.find('(').unwrap()].into())
        .collect()
}

fn main() {
    let ((mut code, mut names), others) = (exports(), window_system_exports());
    names.extend(others.clone());
    if env::var("CARGO_CFG_TARGET_ARCH").unwrap() == "x86" {
        code = behind_stubs(code, &names);
    } else {
        code.extend(others.iter().map(|name| format!("unsafe extern \"C\" {{ fn {name}(); }}\n")));
    }
    code += &lookup_tables(names);
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("commands.rs"), code).unwrap();

    for input in [TABLES, ABSENT, TWINS, WINSYS] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libGL.so.1,-z,nodelete,-Bsymbolic");
    // For `host/loader.rs`. The older kind of search path comes before `LD_LIBRARY_PATH`.
    println!("cargo::rustc-cdylib-link-arg=-Wl,--disable-new-dtags,-rpath,$ORIGIN");
}
