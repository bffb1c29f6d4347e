//! The operators and the built-in names, in lines for a help page.

use crate::eval::BUILTINS;

pub(crate) fn summary() -> String {
    let operators = "  +  -  *  /  ^  !  °  %  mod  ==  !=  <  <=  >  >=  not  and  or";
    let mut lines =
        ["Operators:", operators, "Constants and functions:"].map(String::from).to_vec();
    for rows in BUILTINS.chunk_by(|a, b| a.arity().min(2) == b.arity().min(2)) {
        let mut line = String::from(" ");
        for row in rows {
            let name = row.names[0];
            let entry = if row.arity() > 1 { row.usage(name) } else { name.to_owned() };
            if line.len() + entry.len() > 76 {
                lines.push(std::mem::replace(&mut line, String::from(" ")));
            }
            line = format!("{line} {entry} ");
        }
        lines.push(line);
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}
