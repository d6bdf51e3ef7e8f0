package org.mhdnodes.problems.formula;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.config.OperatorDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.CoalesceFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** A formula's text, parsed by EvalEx, and refused with the position of its first fault. */
record FormulaSyntax(String setting, String text) {
    static final int MAX_LENGTH = 4000;

    private static final int EXCERPT = 20;

    // With the precedence of a sign, a power reads as in mathematics in both -x^2 and 2^-x.
    private static final ExpressionConfiguration GRAMMAR = ExpressionConfiguration.builder()
            .operatorDictionary(operators())
            .functionDictionary(new AnyFunction())
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
            .implicitMultiplicationAllowed(false)
            .arraysAllowed(false)
            .structuresAllowed(false)
            .build();

    ASTNode parse() {
        if (text.length() > MAX_LENGTH) {
            throw fault(
                    MAX_LENGTH + 1,
                    "it is longer than " + MAX_LENGTH + " characters. Give a part of it a name of its own");
        }
        checkBrackets();
        try {
            List<Token> tokens = new Tokenizer(text, GRAMMAR).parse();
            checkOrder(tokens);
            return new ShuntingYardConverter(text, tokens, GRAMMAR).toAbstractSyntaxTree();
        } catch (ParseException fault) {
            String reason = fault.getMessage() != null && fault.getMessage().equals("Missing operator")
                    ? operatorMissing(fault.getTokenString())
                    : outOfPlace(fault.getTokenString());
            throw fault(fault.getStartPosition(), reason);
        }
    }

    Refusal fault(Token token, String reason) {
        return fault(token.getStartPosition(), reason);
    }

    private Refusal fault(int position, String reason) {
        int from = Math.max(0, Math.min(position, text.length()) - 2 * EXCERPT);
        String shown = Words.quoted(from == 0 ? text : "..." + text.substring(from));
        return Refusal.naming(
                        "The formula for ",
                        setting,
                        ", " + shown + ", has a fault at position " + position + ": " + reason + ".")
                .withHint(Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + " (position " + position
                        + ").");
    }

    /** EvalEx does not say which bracket is left open. */
    private void checkBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                open.push(at + 1);
            } else if (text.charAt(at) == ')' && open.poll() == null) {
                throw fault(at + 1, "this bracket was never opened");
            }
        }
        if (!open.isEmpty()) {
            throw fault(open.pop(), "this bracket is never closed");
        }
    }

    /** Values and operators must alternate. Left alone, EvalEx would read "1 2 +" as 3, and "max(1 2)" as 2. */
    private void checkOrder(List<Token> tokens) {
        Deque<Boolean> inCall = new ArrayDeque<>();
        boolean valueDue = true;
        boolean afterFunction = false;
        for (Token token : tokens) {
            TokenType type = token.getType();
            boolean followsValue =
                    type == TokenType.INFIX_OPERATOR || type == TokenType.COMMA || type == TokenType.BRACE_CLOSE;
            String word = token.getValue().toLowerCase(Locale.ROOT);
            if (type == TokenType.FUNCTION && !FormulaFunctions.names().contains(word)) {
                throw fault(
                        token,
                        Words.quoted(token.getValue()) + " is not a function. "
                                + choices(word, "functions", FormulaFunctions.names()));
            }
            if (type == TokenType.STRING_LITERAL) {
                throw fault(token, "a formula cannot hold quotation marks");
            }
            if (followsValue == valueDue) {
                throw fault(token, valueDue ? outOfPlace(token.getValue()) : operatorMissing(token.getValue()));
            }
            if (type == TokenType.COMMA && !Boolean.TRUE.equals(inCall.peek())) {
                throw fault(
                        token, "write decimals with a point, as in 0.25. A comma only parts the values of a function");
            }
            if (type == TokenType.BRACE_OPEN) {
                inCall.push(afterFunction);
            } else if (type == TokenType.BRACE_CLOSE) {
                inCall.pop();
            }
            afterFunction = type == TokenType.FUNCTION;
            valueDue = type != TokenType.NUMBER_LITERAL
                    && type != TokenType.VARIABLE_OR_CONSTANT
                    && type != TokenType.BRACE_CLOSE;
        }
        if (valueDue) {
            throw fault(text.length() + 1, "it ends where a value is due");
        }
    }

    /** The known word that is nearest to an unknown one, if any is near, and then all of them. */
    static String choices(String word, String kind, Collection<String> known) {
        return (Formula.nearest(word, known) + " The " + kind + " are " + String.join(", ", new TreeSet<>(known)))
                .strip();
    }

    private static String operatorMissing(String token) {
        return "an operator such as * is missing before " + Words.quoted(token);
    }

    private static String outOfPlace(String token) {
        return Words.quoted(token) + " cannot stand here";
    }

    private static OperatorDictionaryIfc operators() {
        OperatorDictionaryIfc standard =
                ExpressionConfiguration.defaultConfiguration().getOperatorDictionary();
        OperatorDictionaryIfc ours = new MapBasedOperatorDictionary();
        List.of("+", "-").forEach(sign -> ours.addOperator(sign, standard.getPrefixOperator(sign)));
        List.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "=", "!=", "<>", "&&", "||")
                .forEach(symbol -> ours.addOperator(symbol, standard.getInfixOperator(symbol)));
        Map.of("and", "&&", "or", "||", "**", "^")
                .forEach((alias, symbol) -> ours.addOperator(alias, standard.getInfixOperator(symbol)));
        return ours;
    }

    /** Lets any name be called with any number of values. We check both, and EvalEx calls nothing. */
    private static final class AnyFunction implements FunctionDictionaryIfc {
        private final FunctionIfc variadic = new CoalesceFunction();

        @Override
        public FunctionIfc getFunction(String name) {
            return variadic;
        }

        @Override
        public void addFunction(String name, FunctionIfc function) {
            throw new UnsupportedOperationException(name);
        }
    }
}
