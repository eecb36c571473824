// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

class Control extends Library {
    static boolean shared;

    static class Refresh implements AutoCloseable {
        public void close() {
            shared = next();
        }
    }

    static class Failing implements AutoCloseable {
        public void close() {
            mayThrow();
        }
    }

    static void assignedLaterInLoop(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a)
                use();
            a = next();
        }
    }

    static void otherAssignedLaterInLoop(boolean a, boolean b) {
        if (a)
            return;
        while (next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            b = next();
        }
    }

    static void breakSkipsLoopCondition(boolean a) {
        while (a) {
            a = next();
            if (next())
                break;
        }
        if (a)
            use();
    }

    static void continueMeetsLoopCondition(boolean a) {
        while (a) {
            a = next();
            if (next())
                continue;
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void doRunsBeforeItsCondition(boolean a) {
        do {
            if (a)
                use();
        } while (!a && next());
    }

    static void whileRunsAfterItsCondition(boolean a) {
        while (!a && next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void doRepeatsAfterAssignment(boolean a) {
        if (a)
            return;
        do {
            if (a)
                use();
            a = next();
        } while (next());
    }

    static void doRepeatsAfterOtherAssignment(boolean a, boolean b) {
        if (a)
            return;
        do {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            b = next();
        } while (next());
    }

    static void continueRunsConditionOfDo(boolean a) {
        if (a)
            return;
        do {
            if (a)
                use();
            if (next())
                continue;
            return;
        } while (a = next());
    }

    static void returnSkipsConditionOfDo(boolean a) {
        if (a)
            return;
        do {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            if (next())
                return;
            return;
        } while (a = next());
    }

    static void continueRunsUpdate(boolean a) {
        if (a)
            return;
        for (; next(); a = next()) {
            if (a)
                use();
            if (next())
                continue;
            return;
        }
    }

    static void updateAssignsOther(boolean a, boolean b) {
        if (a)
            return;
        for (; next(); b = next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            if (next())
                continue;
            return;
        }
    }

    static void breakLeavesInnerLoopOnly(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a)
                use();
            while (next()) {
                a = next();
                break;
            }
        }
    }

    static void returnLeavesBothLoops(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            while (next()) {
                a = next();
                return;
            }
        }
    }

    static void loopMayNotRun(boolean a) {
        while (next()) {
            if (a)
                return;
        }
        if (a)
            use();
    }

    static void loopRunsOnce(boolean a) {
        do {
            if (a)
                return;
        } while (next());
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void continueInSwitchRepeatsLoop(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a)
                use();
            switch (pick()) {
                case 0:
                    a = next();
                    continue;
            }
            return;
        }
    }

    static void breakInSwitchStaysInLoop(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            switch (pick()) {
                case 0:
                    a = next();
                    break;
            }
            return;
        }
    }

    static void assignedInRightOperand(boolean a) {
        if (a)
            return;
        if (next() && (a = next()))
            use();
        if (a)
            use();
    }

    static void otherAssignedInRightOperand(boolean a, boolean b) {
        if (a)
            return;
        if (next() && (b = next()))
            use();
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void assignedInConditionalArm(boolean a) {
        if (a)
            return;
        use(next() ? (a = next()) : next());
        if (a)
            use();
    }

    static void otherAssignedInConditionalArm(boolean a, boolean b) {
        if (a)
            return;
        use(next() ? (b = next()) : next());
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void caseFallsThrough(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0:
                a = next();
            case 1:
                if (a)
                    use();
        }
    }

    static void caseBreaks(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0:
                a = next();
                break;
            case 1:
                if (a) // want warning unreachable-branch "a" suspect
                    use();
        }
    }

    static void defaultFallsThrough(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0:
                break;
            default:
                a = next();
            case 1:
                if (a)
                    use();
        }
    }

    static void defaultBreaks(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0:
                break;
            default:
                a = next();
                break;
            case 1:
                if (a) // want warning unreachable-branch "a" suspect
                    use();
        }
    }

    static void switchMayMatchNothing(boolean a) {
        switch (pick()) {
            case 0:
                if (a)
                    return;
                break;
        }
        if (a)
            use();
    }

    static void switchHasDefault(boolean a) {
        switch (pick()) {
            case 0:
            default:
                if (a)
                    return;
                break;
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void catchSeesAssignment(boolean a) {
        if (a)
            return;
        try {
            a = next();
            mayThrow();
        } catch (RuntimeException e) {
            if (a)
                use();
        }
    }

    static void catchSeesOtherAssignment(boolean a, boolean b) {
        if (a)
            return;
        try {
            b = next();
            mayThrow();
        } catch (RuntimeException e) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void throwSkipsRestoring(boolean a) {
        if (a)
            return;
        boolean saved = a;
        try {
            a = next();
            mayThrow();
            a = saved;
        } catch (RuntimeException e) {
            use();
        }
        if (a)
            use();
    }

    static void catchReturns(boolean a) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            a = next();
            return;
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void throwSkipsTest(boolean a) {
        try {
            mayThrow();
            if (a)
                return;
        } catch (RuntimeException e) {
            use();
        }
        if (a)
            use();
    }

    static void testPrecedesTry(boolean a) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            use();
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void catchAssigns(boolean a) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            a = next();
        }
        if (a)
            use();
    }

    static void catchAssignsAndReturns(boolean a) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            a = next();
            return;
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void innerCatchRethrows(boolean a) {
        if (a)
            return;
        try {
            try {
                mayThrow();
            } catch (RuntimeException e) {
                a = next();
                throw e;
            }
            mayThrow();
        } catch (RuntimeException outer) {
            if (a)
                use();
        }
    }

    static void innerCatchReturns(boolean a, boolean b) {
        if (a)
            return;
        try {
            try {
                mayThrow();
            } catch (RuntimeException e) {
                b = next();
                return;
            }
            mayThrow();
        } catch (RuntimeException outer) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void finallyRunsOnReturn(boolean a) {
        if (a)
            return;
        try {
            if (next()) {
                a = next();
                return;
            }
        } finally {
            if (a)
                use();
        }
    }

    static void finallyRunsAfterOtherAssignment(boolean a, boolean b) {
        if (a)
            return;
        try {
            if (next()) {
                b = next();
                return;
            }
        } finally {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void finallyRunsOnBreak(boolean a) {
        if (a)
            return;
        while (next()) {
            try {
                break;
            } finally {
                a = next();
            }
        }
        if (a)
            use();
    }

    static void finallyAssignsOtherOnBreak(boolean a, boolean b) {
        if (a)
            return;
        while (next()) {
            try {
                break;
            } finally {
                b = next();
            }
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void finallyRunsOnContinue(boolean a) {
        if (a)
            return;
        while (next()) {
            if (a)
                use();
            try {
                continue;
            } finally {
                a = next();
            }
        }
    }

    static void finallyAssignsOtherOnContinue(boolean a, boolean b) {
        if (a)
            return;
        while (next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            try {
                continue;
            } finally {
                b = next();
            }
        }
    }

    static void finallyRunsBeforeOuterCatch(boolean a) {
        if (a)
            return;
        try {
            try {
                mayThrow();
            } finally {
                a = next();
            }
        } catch (RuntimeException e) {
            if (a)
                use();
        }
    }

    static void finallyAssignsOtherBeforeOuterCatch(boolean a, boolean b) {
        if (a)
            return;
        try {
            try {
                mayThrow();
            } finally {
                b = next();
            }
        } catch (RuntimeException e) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void jumpRunsBothFinallyBlocks(boolean a) {
        if (a)
            return;
        while (next()) {
            try {
                try {
                    break;
                } finally {
                    use();
                }
            } finally {
                a = next();
            }
        }
        if (a)
            use();
    }

    static void bothFinallyBlocksLeaveItAlone(boolean a, boolean b) {
        if (a)
            return;
        while (next()) {
            try {
                try {
                    break;
                } finally {
                    use();
                }
            } finally {
                b = next();
            }
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void finallyRunsAfterCatchReturns(boolean a) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            a = next();
            return;
        } finally {
            if (a)
                use();
        }
    }

    static void catchAssignsOtherAndReturns(boolean a, boolean b) {
        if (a)
            return;
        try {
            mayThrow();
        } catch (RuntimeException e) {
            b = next();
            return;
        } finally {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void labelledBreakLeavesBothLoops(boolean a) {
        if (a)
            return;
    outer:
        while (next()) {
            while (next()) {
                a = next();
                break outer;
            }
            return;
        }
        if (a)
            use();
    }

    static void plainBreakLeavesOne(boolean a) {
        if (a)
            return;
    outer:
        while (next()) {
            while (next()) {
                a = next();
                break;
            }
            return;
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void labelledContinueRepeatsOuterLoop(boolean a) {
        if (a)
            return;
    outer:
        while (next()) {
            if (a)
                use();
            while (next()) {
                a = next();
                continue outer;
            }
            return;
        }
    }

    static void plainContinueRepeatsInnerLoop(boolean a) {
        if (a)
            return;
    outer:
        while (next()) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
            while (next()) {
                a = next();
                continue;
            }
            return;
        }
    }

    static void breakFromBlockSkipsTest(boolean a) {
    done: {
        if (next())
            break done;
        if (a)
            return;
    }
        if (a)
            use();
    }

    static void returnFromBlock(boolean a) {
    done: {
        if (next())
            return;
        if (a)
            return;
    }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void finallyCancelsReturn(boolean a) {
        if (a)
            return;
        while (next()) {
            try {
                a = next();
                return;
            } finally {
                break;
            }
        }
        if (a)
            use();
    }

    static void finallyLetsReturnPass(boolean a) {
        if (a)
            return;
        while (next()) {
            try {
                a = next();
                return;
            } finally {
                use();
            }
        }
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void forEachShadowsField(boolean a, boolean b) {
        shared = a;
        if (shared)
            return;
        for (boolean shared : new boolean[] {b}) {
            if (shared)
                use();
        }
    }

    static void forEachHasOtherName(boolean a) {
        shared = a;
        if (shared)
            return;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
    }

    static void yieldLeavesSwitchOnly(boolean a) {
        if (a)
            return;
        use(switch (pick()) {
            case 0 -> {
                a = next();
                yield 1;
            }
            default -> 2;
        });
        if (a)
            use();
    }

    static void yieldAfterOtherAssignment(boolean a, boolean b) {
        if (a)
            return;
        use(switch (pick()) {
            case 0 -> {
                b = next();
                yield 1;
            }
            default -> 2;
        });
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void oldCaseFallsThroughInExpression(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0:
                a = next();
            case 1:
                if (a)
                    use();
        }
    }

    static void arrowCaseDoesNotFallThrough(boolean a) {
        if (a)
            return;
        switch (pick()) {
            case 0 -> a = next();
            case 1 -> {
                if (a) // want warning unreachable-branch "a" suspect
                    use();
            }
        }
    }

    static void closeChangesField(boolean a) {
        shared = a;
        try (Refresh refresh = new Refresh()) {
            if (shared)
                return;
        }
        if (shared)
            use();
    }

    static void testPrecedesClose(boolean a) {
        shared = a;
        try (Refresh refresh = new Refresh()) {
            if (shared)
                return;
            if (shared) // want warning unreachable-branch "shared" suspect
                use();
        }
    }

    static void closeMayThrow(boolean a, boolean b) {
        if (a)
            return;
        try (Failing failing = new Failing()) {
            a = b;
        } catch (RuntimeException e) {
            if (a)
                use();
        }
    }

    static void closeThrowsAfterOtherAssignment(boolean a, boolean b) {
        if (a)
            return;
        try (Failing failing = new Failing()) {
            b = b;
        } catch (RuntimeException e) {
            if (a) // want warning unreachable-branch "a" suspect
                use();
        }
    }

    static void assertionMayBeOff(boolean a) {
        assert !a;
        use();
        if (a)
            use();
    }

    static void throwIsAlwaysOn(boolean a) {
        if (a)
            throw new RuntimeException();
        use();
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }

    static void compoundAssignment(boolean a) {
        if (a)
            return;
        a |= next();
        if (a)
            use();
    }

    static void compoundAssignmentOfOther(boolean a, boolean b) {
        if (a)
            return;
        b |= next();
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}
