//! An `ihha serve` of the test's own, and a client that can say anything to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Server {
    process: Child,
    /// `127.0.0.1:port`
    pub(crate) address: String,
}

/// An answer whose body has not been read yet.
pub(crate) struct Answer {
    pub(crate) status: u16,
    /// In lower case.
    pub(crate) headers: String,
    body: BufReader<TcpStream>,
}

impl Server {
    pub(crate) fn start(flags: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ihha"));
        command.args(["serve", "--port", "0"]).args(flags).stdout(Stdio::piped());
        let mut server = Self { process: command.spawn().unwrap(), address: String::new() };
        let mut line = String::new();
        BufReader::new(server.process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        server.address = line.split('/').nth(2).expect("it prints its address").to_owned();
        server
    }

    pub(crate) fn get(&self, path: &str) -> Answer {
        Answer::from(self.send("GET", path, &[], ""))
    }

    pub(crate) fn post(&self, path: &str, body: &str) -> Answer {
        Answer::from(self.send("POST", path, &[], body))
    }

    /// In HTTP/1.0, so that the answer's body is simply all that follows its headers.
    pub(crate) fn send(
        &self,
        method: &str,
        path: &str,
        headers: &[(&str, &str)],
        body: &str,
    ) -> TcpStream {
        let length = body.len().to_string();
        let usual = [("Host", self.address.as_str()), ("Content-Length", length.as_str())];
        let usual = usual.iter().filter(|(name, _)| headers.iter().all(|(own, _)| own != name));
        let lines: Vec<_> =
            usual.chain(headers).map(|(name, value)| format!("{name}: {value}")).collect();
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let request = format!("{method} {path} HTTP/1.0\r\n{}\r\n\r\n{body}", lines.join("\r\n"));
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    pub(crate) fn wait_for_jobs(&self, running: u64) {
        let start = Instant::now();
        while self.get("/api/info").json()["running"] != running {
            assert!(start.elapsed() < PATIENCE, "the server never had {running} jobs");
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

impl From<TcpStream> for Answer {
    fn from(stream: TcpStream) -> Self {
        let (mut body, mut head) = (BufReader::new(stream), String::new());
        while body.read_line(&mut head).unwrap() > 2 {}
        let status = head.split(' ').nth(1).expect("there is an answer").parse().unwrap();
        Self { status, headers: head.to_lowercase(), body }
    }
}

impl Answer {
    pub(crate) fn text(mut self) -> String {
        let mut bytes = Vec::new();
        self.body.read_to_end(&mut bytes).unwrap();
        String::from_utf8_lossy(&bytes).into_owned()
    }

    #[track_caller]
    pub(crate) fn json(self) -> Value {
        let (status, text) = (self.status, self.text());
        assert_eq!(status, 200, "{text}");
        serde_json::from_str(&text).unwrap()
    }

    pub(crate) fn lines(self) -> impl Iterator<Item = Value> {
        self.body.lines().map(|line| serde_json::from_str(&line.unwrap()).unwrap())
    }

    #[track_caller]
    pub(crate) fn refuses(self, status: u16, words: &str) -> Value {
        let (found, text) = (self.status, self.text());
        assert_eq!(found, status, "{text}");
        let refusal: Value = serde_json::from_str(&text).unwrap();
        assert!(refusal["error"].as_str().unwrap().contains(words), "{text}");
        refusal
    }
}
