package org.geoshepard.wps.internal.time;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;

/** The inputs of the processes that take dated readings. */
public final class TimeInputs {
    public static final Input<Optional<String>> TIME_ATTR = Input.of("timeAttr", "Time attribute", ValueType.TEXT)
            .help(
                    "The attribute that dates each reading: a year, month, date, date and time, or plain number. Each moment then gets a"
                            + " surface of its own. For dates such as 01/02/1993, add :dmy or :mdy to the name.")
            .optional("none");

    public static final Input<Optional<String>> TIMES = Input.of("times", "Times", ValueType.TEXT)
            .help(
                    "The moments wanted, with timeAttr: a list such as 1993-01,1993-07, in which start/end or start/end/period"
                            + " stands for a range, as in 1993-01/1997-01/P1Y.")
            .optional("all those of the samples");

    public static final List<Input<?>> GROUP = List.of(TIME_ATTR, TIMES);

    private TimeInputs() {}

    /** The value of {@code timeAttr}, if the process takes it and it is given. */
    public static Optional<String> attributeOf(Arguments arguments) {
        if (!arguments.declares(TIME_ATTR)) {
            return Optional.empty();
        }
        if (arguments.has(TIMES) && !arguments.has(TIME_ATTR)) {
            throw new BadInputException("times needs timeAttr. Name the attribute that dates the readings.");
        }
        return arguments.get(TIME_ATTR).map(String::strip);
    }
}
