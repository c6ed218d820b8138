//! Kernels for `--bounded`: each loop that runs until something converges gets a counter.

use super::stack::defined;

/// A helper with every `while` and every endless `for` counted.
///
/// A function that gives no number has no way to fail. The few of those with such a loop end it far
/// below the limit: the longest, a search of a state graph, in 160,400 passes for its 400 states.
pub fn counted(helper: &str) -> String {
    let result = defined(helper)
        .and_then(|(_, head)| head.split(' ').nth(1))
        .unwrap_or("");
    let failure = match result
        .strip_prefix("rf_array")
        .and_then(|count| count.parse().ok())
    {
        Some(count) => format!(
            "return ({result}){{{{{}}}}};",
            vec!["NAN"; count].join(", ")
        ),
        None if result == "double" => "return NAN;".to_owned(),
        None => "break;".to_owned(),
    };
    let line = |line: &str| {
        let code = line.trim_start();
        let condition = match code.strip_prefix("while (") {
            Some(rest) => rest.strip_suffix(") {"),
            None => (code == "for (;;) {").then_some("1"),
        };
        let Some(condition) = condition else {
            return line.to_owned();
        };
        let indent = &line[..line.len() - code.len()];
        let pass = format!("pass_{}", indent.len() / 4);
        let lines = [
            format!("for (unsigned long {pass} = 0; {condition}; {pass}++) {{"),
            format!("    if ({pass} == RF_MAX_PASSES) {{"),
            format!("        {failure}"),
            "    }".to_owned(),
        ];
        lines.map(|line| format!("{indent}{line}")).join("\n")
    };
    helper.lines().map(line).collect::<Vec<_>>().join("\n")
}
