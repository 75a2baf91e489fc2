//! The string literals in the product's code, each with what it is passed to.

use crate::files::{self, CRATES};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub(crate) struct Literal {
    pub file: String,
    pub text: String,
    /// The `function` or `macro!` whose first argument it is. Empty if there is none.
    pub passed_to: String,
    /// The names of the arguments that follow it there.
    pub arguments: Vec<String>,
    /// It stands straight after another literal, as a label does in `choices!`.
    pub follows_a_literal: bool,
}

/// Without those in tests, attributes and documentation.
pub(crate) fn all() -> Vec<Literal> {
    let mut found = Vec::new();
    for file in CRATES.into_iter().flat_map(files::rust_under) {
        let without_tests = file.text.split("#[cfg(test)]\nmod tests").next().unwrap();
        collect(without_tests.parse().unwrap(), "", &file.name, &mut found);
    }
    found
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(found) if found.as_char() == mark)
}

fn collect(tokens: TokenStream, passed_to: &str, file: &str, found: &mut Vec<Literal>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let before = tokens[..at].iter().rfind(|token| !is_mark(token, '!'));
        match token {
            TokenTree::Group(group) => {
                let is_attribute = group.delimiter() == Delimiter::Bracket
                    && before.is_some_and(|token| is_mark(token, '#'));
                let callee = match before {
                    Some(TokenTree::Ident(name)) if group.delimiter() == Delimiter::Parenthesis => {
                        let mark = if is_mark(&tokens[at - 1], '!') { "!" } else { "" };
                        format!("{name}{mark}")
                    }
                    _ => String::new(),
                };
                if !is_attribute {
                    collect(group.stream(), &callee, file, found);
                }
            }
            TokenTree::Literal(literal) => {
                let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) else { continue };
                let arguments =
                    tokens.split(|token| is_mark(token, ',')).skip(1).filter_map(<[_]>::first);
                found.push(Literal {
                    file: file.into(),
                    text: text.value(),
                    passed_to: if at == 0 { passed_to.into() } else { String::new() },
                    arguments: if at == 0 {
                        arguments.map(ToString::to_string).collect()
                    } else {
                        Vec::new()
                    },
                    follows_a_literal: matches!(before, Some(TokenTree::Literal(_))),
                });
            }
            _ => {}
        }
    }
}
