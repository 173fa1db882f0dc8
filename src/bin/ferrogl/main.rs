//! The launcher: runs a program on ferrogl, or says what ferrogl offers here.
//!
//! It does not link the library, so that it describes the very file that programs get.
#![allow(unsafe_code)]
// Rust's own start-up would change how SIGPIPE is handled, and reopen closed standard streams.
#![cfg_attr(not(test), no_main)]

mod info;
mod library;
mod run;
#[allow(dead_code, reason = "the launcher uses the table, and the library the values")]
#[path = "../../host/settings.rs"]
mod settings;

use std::ffi::{OsString, c_int};
use std::io::Write;

use settings::{SWITCH, Settings, VARIABLES, Variable};

const USAGE: &str = "\
Usage: ferrogl run [OPTION...] PROGRAM [ARGUMENT...]
       ferrogl info [OPTION...]
       ferrogl --help | --version

run    Runs PROGRAM with ferrogl as its OpenGL, and ends as it does.
info   Prints the version, CPU level, threads, how shaders run, and the extensions.

Each option sets the environment variable beside it.
";

/// A line for the user, and an exit status in the manner of `env`.
struct Failure(String, u8);

const LAUNCHER_FAILED: u8 = 125;

fn misuse(message: String) -> Failure {
    Failure(format!("{message}; see ferrogl --help"), 2)
}

fn option_name(variable: &Variable) -> String {
    variable.name.replace("FERROGL_", "--").replace('_', "-").to_lowercase()
}

fn help() -> String {
    let describe = |variable: &Variable| {
        let Variable { name, accepts, help, .. } = variable;
        let option = option_name(variable) + if *accepts == SWITCH { " [0|1]" } else { " VALUE" };
        format!("\n  {option:28}{name}: {accepts}\n      {help}\n")
    };
    VARIABLES.iter().map(describe).fold(USAGE.into(), |text: String, option| text + &option)
}

/// Turns the leading options into environment variables, and gives the words after them.
fn apply_options(mut words: &[OsString]) -> Result<&[OsString], Failure> {
    while let Some(word) = words.first().and_then(|word| word.to_str()).filter(|word| word.starts_with('-')) {
        words = &words[1..];
        if word == "--" {
            break;
        }
        let (name, attached) = word.split_once('=').map_or((word, None), |(name, value)| (name, Some(value)));
        let variable = VARIABLES.iter().find(|variable| option_name(variable) == name);
        let variable = variable.ok_or_else(|| misuse(format!("there is no option {name}")))?;
        let value = match attached {
            Some(value) => value,
            None if variable.accepts == SWITCH => {
                // No program is called 0 or 1.
                let value =
                    words.first().and_then(|word| word.to_str()).filter(|word| matches!(*word, "0" | "1"));
                words = &words[usize::from(value.is_some())..];
                value.unwrap_or("1")
            }
            None => {
                let next = words.split_off_first().and_then(|word| word.to_str());
                next.ok_or_else(|| misuse(format!("{name} needs a value: {}", variable.accepts)))?
            }
        };
        variable
            .apply(&mut Settings::default(), value)
            .map_err(|line| Failure(format!("{name}: {line}"), 2))?;
        // SAFETY: the launcher has one thread.
        unsafe { std::env::set_var(variable.name, value) };
    }
    Ok(words)
}

/// Gives what to print.
fn launch(words: &[OsString]) -> Result<String, Failure> {
    let Some((command, rest)) = words.split_first() else {
        return Err(misuse("a command is missing".into()));
    };
    let asks_help = |word: &OsString| word == "--help" || word == "-h";
    match command.to_str() {
        _ if command == "help" || words.iter().take(2).any(asks_help) => Ok(help()),
        Some("--version" | "-V") => Ok(format!("ferrogl {}\n", env!("CARGO_PKG_VERSION"))),
        Some("run") => match apply_options(rest)?.split_first() {
            Some((program, arguments)) => run::run(program, arguments).map(|never| match never {}),
            None => Err(misuse("run needs a program".into())),
        },
        Some("info") => match apply_options(rest)?.first() {
            Some(extra) => Err(misuse(format!("info takes only options, not {extra:?}"))),
            None => info::describe(&library::find()?),
        },
        _ => Err(misuse(format!("there is no command {command:?}"))),
    }
}

#[cfg_attr(not(test), unsafe(no_mangle))]
extern "C" fn main() -> c_int {
    match launch(&std::env::args_os().skip(1).collect::<Vec<_>>()) {
        Ok(text) => {
            let mut out = std::io::stdout();
            out.write_all(text.as_bytes()).and_then(|()| out.flush()).is_err().into()
        }
        Err(Failure(message, status)) => {
            eprintln!("ferrogl: {message}");
            status.into()
        }
    }
}
