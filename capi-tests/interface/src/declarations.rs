//! What cbindgen makes of the library's source.

use std::path::PathBuf;

#[derive(Default)]
pub struct Declarations {
    /// Whole lines.
    pub types: Vec<String>,
    pub constants: Vec<(String, i128)>,
    pub functions: Vec<Function>,
}

pub struct Function {
    pub name: String,
    result: String,
    parameters: String,
}

impl Function {
    pub fn prototype(&self, linkage: &str) -> String {
        format!("{linkage} {}{}({});\n", self.result, self.name, self.parameters)
    }

    pub fn pointer_type(&self) -> String {
        format!("typedef {}(*PFN{}PROC)({});\n", self.result, self.name.to_uppercase(), self.parameters)
    }
}

impl Declarations {
    /// `unused_types` are wanted although no function has them. `foreign_types` are declared elsewhere.
    pub fn of(sources: &[PathBuf], unused_types: &[&str], foreign_types: &[&str]) -> Self {
        let mut config = cbindgen::Config::default();
        (config.language, config.no_includes, config.documentation) = (cbindgen::Language::C, true, false);
        config.function.args = cbindgen::Layout::Horizontal;
        config.line_length = usize::MAX / 2;
        config.export.include = unused_types.iter().map(|name| name.to_string()).collect();
        config.export.exclude = foreign_types.iter().map(|name| name.to_string()).collect();
        let builder = sources
            .iter()
            .fold(cbindgen::Builder::new().with_config(config), |builder, path| builder.with_src(path));
        let mut output = Vec::new();
        builder.generate().expect("cbindgen reads the source").write(&mut output);

        let mut declarations = Self::default();
        String::from_utf8_lossy(&output).lines().for_each(|line| _ = declarations.add(line));
        declarations
    }

    fn add(&mut self, line: &str) -> Option<()> {
        if let Some(definition) = line.strip_prefix("#define ") {
            let (name, value) = definition.split_once(' ')?;
            self.constants.push((name.into(), number(value)?));
        } else if line.starts_with("typedef ") {
            self.types.push(format!("{line}\n"));
        } else {
            let (head, parameters) = line.strip_suffix(");")?.split_once('(')?;
            let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
            self.functions.push(Function {
                name: name.into(),
                result: result.into(),
                parameters: without_names(parameters),
            });
        }
        Some(())
    }

    pub fn constant(&self, name: &str) -> Option<i128> {
        self.constants.iter().find(|constant| constant.0 == name).map(|constant| constant.1)
    }

    pub fn function(&self, name: &str) -> Option<&Function> {
        self.functions.iter().find(|function| function.name == name)
    }
}

/// A parameter's name could be a program's macro, as `near` and `far` often are, or a word of C++.
fn without_names(parameters: &str) -> String {
    let only_type = |parameter: &str| {
        parameter[..parameter.rfind([' ', '*']).map_or(parameter.len(), |end| end + 1)].trim_end().to_string()
    };
    parameters.split(", ").map(only_type).collect::<Vec<_>>().join(", ")
}

/// The value of a C integer.
pub fn number(text: &str) -> Option<i128> {
    let digits = text.trim_end_matches(['u', 'l', 'U', 'L']);
    digits.strip_prefix("0x").map_or_else(|| digits.parse(), |hex| i128::from_str_radix(hex, 16)).ok()
}
