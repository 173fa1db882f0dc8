//! The notation of the built-in functions' overloads.
//!
//! `g:gf` takes a `genType` and a float, and gives that `genType`. Each overload stands for every size:
//!
//! | Letter | Type |
//! |---|---|
//! | `f`, `i`, `u`, `b` | float, int, uint, bool |
//! | `2`, `3`, `4` | vec2, vec3, vec4 |
//! | `g`, `j`, `k`, `c` | float, int, uint and bool, or a vector of them of the first size |
//! | `V`, `I`, `U`, `B` | vec, ivec, uvec, bvec of the first size |
//! | `W` | vec of the second size |
//! | `S` | a square matrix of the first size |
//! | `M`, `T` | a matrix with the first size's rows and the second's columns, and its transpose |

use crate::shader::glsl::language::Language;
use crate::shader::glsl::types::{Scalar, Type};

fn named(letter: u8, first: usize, second: usize) -> Option<Type> {
    Some(match letter {
        b'f' => Type::FLOAT,
        b'i' => Type::INT,
        b'u' => Type::UINT,
        b'b' => Type::BOOL,
        b'2'..=b'4' => Type::vec(usize::from(letter - b'0')),
        b'g' => Type::vec(first),
        b'j' => Type::vector(Scalar::Int, first),
        b'k' => Type::vector(Scalar::Uint, first),
        b'c' => Type::vector(Scalar::Bool, first),
        _ if first == 1 => return None,
        b'V' => Type::vec(first),
        b'I' => Type::vector(Scalar::Int, first),
        b'U' => Type::vector(Scalar::Uint, first),
        b'B' => Type::vector(Scalar::Bool, first),
        b'W' => Type::vec(second),
        b'S' => Type::matrix(first, first),
        b'M' => Type::matrix(second, first),
        _ => Type::matrix(first, second),
    })
}

/// The result and parameter types of the overload that `arguments` select.
pub fn resolve(overloads: &str, arguments: &[Type], language: Language) -> Option<(Type, Vec<Type>)> {
    let find = |fits: &dyn Fn(&Type, &Type) -> bool| {
        let sizes = (1..=4).flat_map(|first| (2..=4).map(move |second| (first, second)));
        let mut all =
            overloads.split(' ').flat_map(|overload| sizes.clone().map(move |size| (overload, size)));
        all.find_map(|(overload, (first, second))| {
            let (result, letters) = (overload.as_bytes()[0], &overload.as_bytes()[2..]);
            let parameters = letters.iter().map(|&letter| named(letter, first, second));
            let suits =
                |(parameter, argument): (Option<Type>, _)| parameter.is_some_and(|ty| fits(argument, &ty));
            if letters.len() != arguments.len() || !parameters.clone().zip(arguments).all(suits) {
                return None;
            }
            Some((named(result, first, second)?, parameters.flatten().collect()))
        })
    };
    find(&|argument, parameter| argument == parameter)
        .or_else(|| find(&|argument, parameter| argument.converts_to(parameter, language)))
}
