//! Runs the `ihha` commands that the manual and `--help` show, each page in its own folder.
//!
//! - In a `sh` or `console` block, each `ihha` command runs, up to any pipe or redirection.
//! - In a `console` block, each line of output must be printed, in any spacing. `…` is any text.
//! - A block whose fence has `title="NAME"` is first written to that file.

use std::fs;
use std::path::{Path, PathBuf};

use crate::folder::{Folder, Outcome};

const LAUNCHERS: [&str; 3] =
    ["ihha ", "cargo run --release -- ", "cargo run --release -p ihha-cli -- "];

#[test]
fn docs_show_commands_that_work() {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.chain([root().join("README.md")]);
    let pages = pages.filter(|page| page.extension().is_some_and(|it| it == "md") && page.exists());
    let commands: usize = std::thread::scope(|scope| {
        let run = |page: PathBuf| {
            scope.spawn(move || {
                run_page(&page.to_string_lossy(), &fs::read_to_string(&page).unwrap())
            })
        };
        pages.map(run).collect::<Vec<_>>().into_iter().map(|page| page.join().unwrap()).sum()
    });
    assert!(commands > 0);
}

#[test]
fn help_shows_commands_that_work() {
    let folder = Folder::new();
    let helps = ["", "solve", "read", "check", "report", "template", "schema", "completions"]
        .map(|command| folder.ok(&format!("{command} --help")));
    for help in helps {
        let examples = help.lines().filter_map(|line| line.strip_prefix("  ihha "));
        // Two spaces set off an explanation.
        let examples: Vec<&str> = examples.filter_map(|line| line.split("  ").next()).collect();
        assert!(!examples.is_empty(), "{help}");
        examples.iter().for_each(|arguments| run_command(&folder, "--help", arguments, &[]));
    }
}

#[test]
#[should_panic(expected = "does not print")]
fn output_that_is_out_of_date_fails() {
    run_page("page", "```console\n$ ihha containers\n40hc … 1 kg\n```");
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// Returns the number of commands.
fn run_page(page: &str, text: &str) -> usize {
    let folder = Folder::new();
    ["data", "configs"].into_iter().for_each(|name| copy(&root().join(name), &folder.path(name)));
    let mut commands = 0;
    for block in text.split("```").skip(1).step_by(2) {
        let (fence, body) = block.split_once('\n').unwrap_or_default();
        if let Some(name) = fence.split("title=\"").nth(1).and_then(|rest| rest.split('"').next()) {
            folder.write(name, body);
        }
        let body = format!("\n{}", body.replace("\\\n", " "));
        let steps: Vec<&str> = match fence.trim() {
            "sh" => body.lines().collect(),
            "console" => body.split("\n$ ").collect(),
            _ => continue,
        };
        for step in steps {
            let mut lines = step.lines().map(str::trim);
            let command = lines.next().unwrap_or_default();
            if let Some(arguments) = LAUNCHERS.iter().find_map(|start| command.strip_prefix(start))
            {
                run_command(&folder, page, arguments, &lines.collect::<Vec<_>>());
                commands += 1;
            }
        }
    }
    commands
}

fn run_command(folder: &Folder, page: &str, arguments: &str, shown: &[&str]) {
    let words = shlex::split(arguments).unwrap().into_iter();
    let mut words: Vec<String> =
        words.take_while(|word| !matches!(&**word, "|" | ">" | "&&")).collect();
    if words[0] == "serve" {
        words.push("--help".into());
    } else if words[0] == "solve" && !words.iter().any(|word| word == "--effort") {
        if let Some(flag) = words.iter().position(|word| word == "--time") {
            words.drain(flag..flag + 2);
        }
        words.extend(["--time".into(), "0.2".into()]);
    }
    let Outcome { code, out, err } = folder.command("").args(&words).output().unwrap().into();
    let printed = out + &err;
    let fails =
        shown.iter().any(|line| line.starts_with("error:") || line.starts_with("Not loadable"));
    assert_eq!(
        code != Some(0),
        fails,
        "{page}: `ihha {arguments}` exits with {code:?}:\n{printed}"
    );
    for line in shown.iter().filter(|line| !line.is_empty()) {
        let is_printed = printed.lines().any(|printed| matches(line, printed));
        assert!(is_printed, "{page}: `ihha {arguments}` does not print\n{line}\nbut\n{printed}");
    }
}

fn matches(pattern: &str, line: &str) -> bool {
    let tidy = |text: &str| format!("^{}$", text.split_whitespace().collect::<Vec<_>>().join(" "));
    let line = tidy(line);
    let rest = tidy(pattern)
        .split('…')
        .try_fold(&*line, |rest, part| Some(rest.split_once(part.trim())?.1));
    rest.is_some()
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            copy(&entry.path(), &to.join(entry.file_name()));
        }
    } else if from.exists() {
        fs::copy(from, to).unwrap();
    }
}
