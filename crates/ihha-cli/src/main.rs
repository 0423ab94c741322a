//! The `ihha` command: arguments, progress and the local server. It knows no algorithm.

mod containers;
mod terminal;

use std::process::ExitCode;

use clap::{ArgAction, CommandFactory, Parser, Subcommand, ValueEnum};
use tracing::Level;

/// Plans how to load containers, trailers and pallets.
#[derive(Parser)]
#[command(name = "ihha", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Trace the work on standard error; repeat for more
    #[arg(short, long, global = true, action = ArgAction::Count, display_order = 100)]
    verbose: u8,
}

#[derive(Subcommand)]
enum Command {
    /// List the preset containers, trailers and pallets
    Containers,
    /// Print the JSON Schema of a file format
    Schema { format: Stored },
    /// Print a script that completes ihha's arguments in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Clone, Copy, ValueEnum)]
enum Stored {
    Problem,
    Plan,
}

/// The exit code for bad input. Any error that a command returns ends in it.
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let cli = Cli::parse();
    if cli.verbose > 0 {
        let level = if cli.verbose == 1 { Level::DEBUG } else { Level::TRACE };
        tracing_subscriber::fmt().with_max_level(level).with_writer(std::io::stderr).init();
    }
    run(cli.command).unwrap_or_else(|error| {
        terminal::note(format_args!("error: {error:#}"));
        ExitCode::from(BAD_INPUT)
    })
}

fn run(command: Command) -> anyhow::Result<ExitCode> {
    match command {
        Command::Containers => containers::run()?,
        Command::Schema { format: Stored::Problem } => {
            terminal::data(packing_io::problem_schema())?
        }
        Command::Schema { format: Stored::Plan } => terminal::data(packing_io::plan_schema())?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "ihha", &mut script);
            terminal::data(script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
