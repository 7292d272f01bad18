package org.steplink.analyser.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.steplink.analyser.cli.Steplink;

/** What one command line did. */
public record Run(int code, String out, String err) {
  public static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Steplink.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(code, out.toString(), err.toString());
  }
}
