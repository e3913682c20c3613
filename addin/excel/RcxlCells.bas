' Cells to Python and back.
Option Explicit
Option Private Module

Private Const FEWEST_SHEET_ROWS As Long = 65536

' While "Explain this cell" recalculates a cell: the cell, and the name and values of each call that it makes.
Private watched As Range
Private callsSeen As Collection

Public Function RcxlResult(ByVal functionName As String, ByVal given As Variant) As Variant
    Dim values() As Variant, k As Long, lastRow As Long
    On Error GoTo unreadable
    lastRow = LastUsedRow(given)
    ReDim values(0 To UBound(given))
    For k = 0 To UBound(given)
        If IsObject(given(k)) Then
            ' Value2 would give only the first area, and Value would round a currency.
            If given(k).Areas.Count > 1 Then GoTo unreadable
            If lastRow > 0 And IsWholeColumn(given(k)) Then
                values(k) = given(k).Resize(lastRow).Value2
            Else
                values(k) = given(k).Value2
            End If
        ElseIf Not IsMissing(given(k)) Then
            values(k) = given(k)
        End If
    Next k
    If IsWatched() Then callsSeen.Add Array(functionName, values)
    On Error GoTo noPython
    RcxlResult = WithErrors(RcxlCall(functionName, values))
    Exit Function
unreadable:
    RcxlResult = CVErr(xlErrValue)
    Exit Function
noPython:
    RcxlResult = CVErr(xlErrNA)
End Function

Private Function IsWholeColumn(ByVal area As Object) As Boolean
    If area.Row = 1 Then IsWholeColumn = area.Rows.Count = area.Worksheet.Rows.Count
End Function

' Whole columns such as A:A are all cut off at this row. It is 0 if there are none, or if they must match a long array.
Private Function LastUsedRow(ByRef given As Variant) As Long
    Dim k As Long, used As Object
    For k = 0 To UBound(given)
        If IsObject(given(k)) Then
            If IsWholeColumn(given(k)) Then
                Set used = given(k).Worksheet.UsedRange
                If LastUsedRow < 2 Then LastUsedRow = 2
                If LastUsedRow < used.Row + used.Rows.Count - 1 Then LastUsedRow = used.Row + used.Rows.Count - 1
            End If
        ElseIf IsArray(given(k)) Then
            If UBound(given(k)) >= FEWEST_SHEET_ROWS Then
                LastUsedRow = 0
                Exit Function
            End If
        End If
    Next k
End Function

Private Function WithErrors(ByVal result As Variant) As Variant
    Dim r As Long, c As Long
    If Not IsArray(result) Then
        result = WithError(result)
    ElseIf HasColumns(result) Then
        For r = LBound(result, 1) To UBound(result, 1)
            For c = LBound(result, 2) To UBound(result, 2)
                If VarType(result(r, c)) = vbString Then result(r, c) = WithError(result(r, c))
            Next c
        Next r
    Else
        For c = LBound(result) To UBound(result)
            result(c) = WithError(result(c))
        Next c
    End If
    WithErrors = result
End Function

' Python sends an error as its code, a space and its cause.
Private Function WithError(ByVal item As Variant) As Variant
    WithError = item
    If VarType(item) <> vbString Then Exit Function
    Select Case Left(item, InStr(item, " "))
        '@ERRORS@
    End Select
End Function

Private Function HasColumns(ByRef items As Variant) As Boolean
    On Error Resume Next
    HasColumns = UBound(items, 2) >= LBound(items, 2)
End Function

Private Function IsWatched() As Boolean
    If watched Is Nothing Then Exit Function
    If TypeName(Application.Caller) <> "Range" Then Exit Function
    IsWatched = Application.Caller.Cells(1, 1).Address(External:=True) = watched.Cells(1, 1).Address(External:=True)
End Function

' The rcxl calls that a formula makes, innermost first, each as Array(name, values).
Public Function RcxlCallsOf(ByVal formulaCells As Range) As Collection
    Set callsSeen = New Collection
    Set watched = formulaCells
    On Error Resume Next
    formulaCells.Calculate
    Set watched = Nothing
    Set RcxlCallsOf = callsSeen
End Function

' Returns 1 if Excel takes the function's help, and 0 if not.
Public Function RcxlDescribe(ByVal functionName As String, ByVal group As String, ByVal summary As String, ByRef help() As String) As Long
    On Error GoTo refused
    Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & functionName, Description:=summary, _
        Category:=group, ArgumentDescriptions:=help
    RcxlDescribe = 1
refused:
End Function
