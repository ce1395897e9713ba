"""The installed kernel, as Jupyter's own client and test suite see it. `.ci/packages` runs this."""

import queue
import socket
import unittest

import jupyter_kernel_test
from jupyter_client.session import Session

PATIENCE = 60


class Kernel(jupyter_kernel_test.KernelTests):
    kernel_name = "secgames"
    language_name = "csharp"
    file_extension = ".csx"
    code_hello_world = 'WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("oh");'
    code_generate_error = 'throw new Exception("boom");'
    code_inspect_sample = "OptimalMixed"
    complete_code_samples = ["1", "var x = 1;"]
    incomplete_code_samples = ["int F() {", "Show(1,"]
    completion_samples = [
        {"text": "OptimalM", "matches": {"OptimalMixed"}},
        {"text": "Example2().WithBudgetS", "matches": {"WithBudgetShare"}},
    ]
    code_execute_result = [{"code": "OptimalFractional(Example2()).Loss", "result": "0.75"}]
    code_display_data = [
        {"code": "Show(RoundingSteps(Example2()));", "mime": "text/html"},
        {"code": 'Show(BarChart("t", "q", ["a"], [1]));', "mime": "text/html"},
    ]

    def result_of(self, code):
        _, outputs = self.execute_helper(code, timeout=PATIENCE)
        return outputs[-1]["content"]["data"]["text/plain"]

    def test_state_survives_an_error(self):
        self.flush_channels()
        self.execute_helper("var kept = 21;")
        reply, _ = self.execute_helper("nothing")
        self.assertIn("CS0103", reply["content"]["evalue"])
        self.assertEqual("42", self.result_of("2 * kept"))

    def test_output_streams_and_an_interrupt_gives_the_best_plan_so_far(self):
        self.flush_channels()
        self.kc.execute('WriteLine("begun"); var cut = OptimalMixed(RandomGame(3000, 9000));')
        while self.kc.get_iopub_msg(timeout=PATIENCE)["msg_type"] != "stream":
            pass
        self.km.interrupt_kernel()
        self.assertEqual("ok", self.kc.get_shell_msg(timeout=PATIENCE)["content"]["status"])
        self.flush_channels()
        self.assertEqual("yes", self.result_of("cut.Provenance.StoppedEarly && cut.Loss >= cut.LowerBound"))

    def test_a_message_with_a_bad_signature_is_dropped(self):
        self.flush_channels()
        self.execute_helper("var touched = false;")
        Session(key=b"wrong").send(self.kc.shell_channel.socket, "execute_request", {"code": "touched = true;"})
        with self.assertRaises(queue.Empty):
            self.kc.get_shell_msg(timeout=1)
        self.assertEqual("no", self.result_of("touched"))

    def test_it_listens_only_on_the_address_in_the_connection_file(self):
        loopback = socket.inet_aton(self.km.ip)[::-1].hex().upper()
        with open("/proc/net/tcp") as table:
            listening = [row.split()[1].split(":") for row in table if row.split()[3] == "0A"]
        addresses = [address for address, port in listening if int(port, 16) in self.km.ports]
        self.assertEqual([loopback] * 5, addresses)


if __name__ == "__main__":
    unittest.main()
