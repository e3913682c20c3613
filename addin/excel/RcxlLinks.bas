' Bind a workbook's rcxl calls to this copy of the add-in, whichever computer or program saved them.
Option Explicit
Option Private Module

Private Const LONGEST_ARRAY_FORMULA As Long = 255

Private knownNames As String
' How many things could not be bound, and where and why the first was not.
Private refusals As Long
Private firstRefusal As String

' Returns what the user must be told, or nothing if every call is bound.
Public Function RcxlRelink(ByVal book As Object, Optional ByVal everyCall As Boolean = False) As String
    Dim sheet As Object, named As Object, isLinked As Boolean, wasSaved As Boolean
    Dim holders As New Collection, formulas As New Collection
    refusals = 0
    On Error GoTo failed
    If book.IsAddin Then Exit Function
    wasSaved = book.Saved
    isLinked = PointLinksHere(book) And Not everyCall
    For Each named In book.Names
        CollectName named, isLinked, holders, formulas
    Next named
    For Each sheet In book.Worksheets
        CollectCalls sheet, isLinked, holders, formulas
    Next sheet
    If holders.Count > 0 Then ReenterAll holders, formulas
    If wasSaved Then book.Saved = True
    If refusals > 0 Then RcxlRelink = refusals & " rcxl formula(s) could not be linked to the add-in and may show old values." & vbLf & firstRefusal
    Exit Function
failed:
    RcxlRelink = "If this workbook has rcxl formulas, they are not linked to the add-in and may show old values." & vbLf & Err.Description
End Function

' Returns whether the workbook is linked to this add-in, in which case its plain calls are bound already.
Private Function PointLinksHere(ByVal book As Object) As Boolean
    Dim links As Variant, link As Variant
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then Exit Function
    ' Where Excel refuses, the formulas are entered again instead.
    On Error GoTo refused
    For Each link In links
        If LCase("\" & Replace(link, "/", "\")) Like "*\rcxl.xlam" Then
            If LCase(link) <> LCase(ThisWorkbook.FullName) Then book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
            PointLinksHere = True
        End If
    Next link
    Exit Function
refused:
    PointLinksHere = False
End Function

Private Sub CollectName(ByVal named As Object, ByVal isLinked As Boolean, ByVal holders As Collection, ByVal formulas As Collection)
    Dim formula As String
    On Error Resume Next
    formula = named.RefersTo
    On Error GoTo 0
    If Not NeedsEntry(formula, isLinked) Then Exit Sub
    holders.Add named
    formulas.Add formula
End Sub

Private Sub CollectCalls(ByVal sheet As Object, ByVal isLinked As Boolean, ByVal holders As Collection, ByVal formulas As Collection)
    Dim withFormulas As Range, area As Range, texts As Variant, r As Long, c As Long
    Set withFormulas = sheet.UsedRange
    If Not IsNull(withFormulas.HasFormula) Then
        If Not withFormulas.HasFormula Then Exit Sub
    End If
    ' On a protected sheet this fails, and every cell is looked at.
    On Error Resume Next
    Set withFormulas = withFormulas.SpecialCells(xlCellTypeFormulas)
    On Error GoTo 0
    For Each area In withFormulas.Areas
        texts = area.Formula
        If IsArray(texts) Then
            For r = 1 To UBound(texts, 1)
                For c = 1 To UBound(texts, 2)
                    If NeedsEntry(texts(r, c), isLinked) Then CollectCell area.Cells(r, c), holders, formulas
                Next c
            Next r
        ElseIf NeedsEntry(texts, isLinked) Then
            CollectCell area, holders, formulas
        End If
    Next area
End Sub

Private Sub CollectCell(ByVal cell As Object, ByVal holders As Collection, ByVal formulas As Collection)
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
    End If
    holders.Add cell
    If HasDynamicArrays(cell) Then formulas.Add cell.Formula2 Else formulas.Add cell.Formula
End Sub

' Whether a formula calls one of rcxl's functions. Python is not started for other workbooks.
Private Function NeedsEntry(ByVal formula As String, ByVal isLinked As Boolean) As Boolean
    Dim upper As String, pieces As Variant, k As Long
    If InStr(formula, "_") = 0 Or Left(formula, 1) <> "=" Then Exit Function
    upper = UCase(Replace(formula, "i", "I"))
    If isLinked And InStr(upper, "_XL") + InStr(upper, "RCXL.") + InStr(upper, "]!") = 0 Then Exit Function
    If knownNames = "" Then knownNames = RcxlNames()
    pieces = Split(Replace(Replace(upper, "_XLDUDF_RCXL_", " "), "_XLDUDF_", " "), "(")
    For k = 0 To UBound(pieces) - 1
        If InStr(knownNames, " " & LastWord(pieces(k)) & " ") > 0 Then NeedsEntry = True
    Next k
End Function

Private Function LastWord(ByVal piece As String) As String
    Dim k As Long
    For k = Len(piece) To 1 Step -1
        If Not (Mid(piece, k, 1) Like "[A-Z0-9_]") Then Exit For
    Next k
    LastWord = Mid(piece, k + 1)
End Function

' Python respells all the formulas in one call. Reenter never fails, so Excel's settings are always put back.
Private Sub ReenterAll(ByVal holders As Collection, ByVal formulas As Collection)
    Dim saved() As String, plain As Variant, item As Variant, k As Long, calculation As Long, events As Boolean
    ReDim saved(0 To formulas.Count)
    For Each item In formulas
        saved(k) = item
        k = k + 1
    Next item
    plain = Split(RcxlJob("plain", Array(Join(saved, Chr(30)))), Chr(30))
    calculation = Application.Calculation
    events = Application.EnableEvents
    Application.Calculation = xlCalculationManual
    Application.EnableEvents = False
    k = 0
    For Each item In holders
        If plain(k) <> "" Then Reenter item, plain(k)
        k = k + 1
    Next item
    Application.EnableEvents = events
    Application.Calculation = calculation
End Sub

Private Sub Reenter(ByVal holder As Object, ByVal plain As String)
    On Error GoTo refused
    If TypeName(holder) <> "Range" Then
        holder.RefersTo = plain
    ElseIf holder.HasArray Then
        ReenterArray holder.CurrentArray, plain
    ElseIf HasDynamicArrays(holder) Then
        holder.Formula2 = plain
    Else
        holder.Formula = plain
    End If
    Exit Sub
refused:
    NoteRefusal holder, Err.Description
End Sub

Private Sub NoteRefusal(ByVal holder As Object, ByVal reason As String)
    refusals = refusals + 1
    If refusals > 1 Then Exit Sub
    firstRefusal = reason
    On Error Resume Next
    If TypeName(holder) <> "Range" Then
        firstRefusal = "The name " & holder.Name & ": " & reason
    Else
        If holder.Worksheet.ProtectContents Then reason = "Its sheet is protected. Unprotect it, and press Relink on the rcxl tab."
        firstRefusal = holder.Worksheet.Name & "!" & holder.Address(False, False) & ": " & reason
    End If
End Sub

Private Sub ReenterArray(ByVal block As Object, ByVal plain As String)
    Dim area As Object, change As Variant, spellings As Variant, shown As Variant, isBound As Boolean
    If Len(plain) <= LONGEST_ARRAY_FORMULA Then
        block.FormulaArray = plain
        Exit Sub
    End If
    ' Only Replace can enter a longer one. On a single cell it would go through the whole sheet.
    Set area = Application.Union(block, block.Worksheet.Cells(block.Worksheet.Rows.Count, block.Column))
    For Each change In Split(RcxlJob("changes", Array(block.Cells(1, 1).Formula)), vbLf)
        spellings = Split(change, vbTab)
        area.Replace What:=spellings(0), Replacement:=spellings(1), LookAt:=xlPart, MatchCase:=False
    Next change
    ' Replace does not say when it has failed.
    isBound = LCase(block.Cells(1, 1).Formula) = LCase(plain)
    shown = block.Cells(1, 1).Value2
    If IsError(shown) Then isBound = isBound And CLng(shown) <> xlErrName
    If Not isBound Then Err.Raise 1000, "rcxl", "This long array formula must be entered again by hand: select it, and press F2 and Ctrl+Shift+Enter."
End Sub

' Where Excel has them, writing to Formula would stop a result from spilling.
Private Function HasDynamicArrays(ByVal cell As Object) As Boolean
    On Error Resume Next
    If Not cell.HasArray Then HasDynamicArrays = cell.Formula2 <> ""
End Function
