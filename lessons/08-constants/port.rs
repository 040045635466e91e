const HTTP: u16 = 80;
const HTTPS: u16 = 443;
const PROXY: u16 = 8000 + HTTP;
const DEV: u16 = 8080;

pub fn service(port: u16) -> &'static str {
    match port {
        HTTP => "web",
        PROXY => "proxy",
        HTTPS => "secure web",
        DEV => "test server",
        _ => "unknown",
    }
}
