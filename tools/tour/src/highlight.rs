//! Code as HTML, with its comments, keywords and capitalised names marked.

use minijinja::HtmlEscape;

const RUST: &str =
    "const else enum fn for if impl in let match move mut pub self struct trait use where while";
const OCAML: &str = "else fun function if in lazy let match of rec then type with";
const COQ: &str = "CoInductive Corollary Defined Definition Example Export Extraction Fixpoint \
    From Implicit Import Inductive Lemma Proof Qed Record Require Theorem else end forall fun if \
    in let match then with";

/// Escaped code, marked if it is in `coq`, `ocaml` or `rust`. Each line is HTML by itself.
pub(super) fn highlight(mut code: &str, language: &str) -> String {
    let (keywords, open, close) = match language {
        "coq" => (COQ, "(*", "*)"),
        "ocaml" => (OCAML, "(*", "*)"),
        "rust" => (RUST, "//", "\n"),
        _ => return HtmlEscape(code).to_string(),
    };
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut html = String::new();
    while let Some(first) = code.chars().next() {
        let length = match first {
            _ if code.starts_with(open) => code.find(close).map(|at| at + close.trim().len()),
            _ if is_word(first) => code.find(|c| !is_word(c)),
            _ => Some(first.len_utf8()),
        };
        let piece;
        (piece, code) = code.split_at(length.unwrap_or(code.len()));
        let class = match piece {
            _ if piece.starts_with(open) => Some("comment"),
            _ if keywords.split(' ').any(|keyword| keyword == piece) => Some("keyword"),
            _ => first.is_uppercase().then_some("type"),
        };
        html += &match class {
            Some(class) => {
                let span = |line| format!("<span class=\"{class}\">{}</span>", HtmlEscape(line));
                piece.split('\n').map(span).collect::<Vec<_>>().join("\n")
            }
            None => HtmlEscape(piece).to_string(),
        };
    }
    html
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_language_has_its_own_comments_and_keywords() {
        let marked = |language| super::highlight("fn (* a<b *) Qed", language);
        assert_eq!(
            marked("coq"),
            r#"fn <span class="comment">(* a&lt;b *)</span> <span class="keyword">Qed</span>"#
        );
        assert_eq!(
            marked("rust"),
            r#"<span class="keyword">fn</span> (* a&lt;b *) <span class="type">Qed</span>"#
        );
    }

    #[test]
    fn no_span_crosses_a_line() {
        for (code, language) in [("(* a\nb *)", "coq"), ("// a\n// b\n", "rust")] {
            let html = super::highlight(code, language);
            assert_eq!(html.lines().count(), 2);
            assert!(html.lines().all(|line| line.starts_with("<span") && line.ends_with("span>")));
        }
    }
}
